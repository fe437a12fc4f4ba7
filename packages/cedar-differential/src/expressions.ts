import type { Random } from '@bylaw/oslo-differential/random';
import { ifPresent, pathsFrom, rootOf, written, type Path, type Term } from './paths.js';
import {
  CALLER,
  CONTEXT,
  LONGEST_LIST,
  NEXT,
  RELATED,
  TARGET,
  type ScalarType,
  type Shape,
} from './shapes.js';
import { drawLiteral, DURATIONS, PATH_PARTS, quoted, type Both } from './values.js';

/** The paths that a test may read. Those of an item come twice, so that most bodies read one. */
type Scope = readonly (readonly Path[])[];

const OF_REQUEST: Scope = [
  pathsFrom(rootOf('caller', 'principal', CALLER)).slice(1),
  pathsFrom(rootOf('context', 'context', CONTEXT)).slice(1),
];
const OF_TARGET = pathsFrom(rootOf('target', 'resource', TARGET)).slice(1);
const OF_NEXT = pathsFrom(rootOf('next', 'context.next', NEXT)).slice(1);

const SCALARS: readonly ScalarType[] = ['text', 'text', 'integer', 'decimal', 'boolean', 'time'];
const DECIMAL_METHODS = {
  '<': 'lessThan',
  '<=': 'lessThanOrEqual',
  '>': 'greaterThan',
  '>=': 'greaterThanOrEqual',
};
const ORDERS = ['<', '<=', '>', '>='] as const;

/** Draws expressions that are never unknown, each with its translation into Cedar. */
export class Expressions {
  /** The rules that the expressions refer to with `on`. */
  readonly rules: Record<string, string> = {};
  #names = 0;

  constructor(readonly random: Random) {}

  draw(): Both {
    const readsNext = this.random.percent(30);
    return this.#rule([...OF_REQUEST, OF_TARGET, readsNext ? OF_NEXT : OF_TARGET], 0).whole;
  }

  /** `operand` is in brackets if it needs them. A group often has none, to test what binds first. */
  #rule(scope: Scope, depth: number): { whole: Both; operand: Both } {
    const { random } = this;
    const choice = random.below(depth > 2 ? 45 : 100);
    if (choice >= 75) {
      let { bylaw, cedar } = this.#rule(scope, depth + 1).operand;
      for (const next of random.times(1, 2, () => this.#rule(scope, depth + 1).operand)) {
        const isAnd = random.percent(50);
        bylaw += ` ${isAnd ? 'and' : 'or'} ${next.bylaw}`;
        cedar += ` ${isAnd ? '&&' : '||'} ${next.cedar}`;
      }
      return { whole: { bylaw, cedar }, operand: { bylaw: `(${bylaw})`, cedar: `(${cedar})` } };
    }
    let one: Both | undefined;
    if (choice >= 63) one = not(this.#rule(scope, depth + 1).operand);
    else if (choice >= 52) one = this.#quantifier(scope, depth);
    else if (choice >= 45) one = this.#on(scope, depth);
    while (!one) one = this.#test(scope);
    return { whole: one, operand: one };
  }

  /** `undefined` if the scope has no path for the kind of test that was drawn. */
  #test(scope: Scope): Both | undefined {
    const tests = [
      ...[this.#equality, this.#equality, this.#order, this.#order, this.#among, this.#member],
      ...[this.#memberOfItems, this.#sets, this.#like, this.#null, this.#flag, this.#unchanged],
    ];
    return this.random.pick(tests)(scope);
  }

  readonly #equality = (scope: Scope): Both | undefined => {
    const sides = this.#sides(scope, this.random.pick(SCALARS));
    if (!sides) return undefined;
    const [a, b] = sides;
    // Those mean "unchanged", which also holds for two nulls.
    if (a.bylaw.replace(/^next/, 'target') === b.bylaw.replace(/^next/, 'target')) return undefined;
    return this.#either(a, ['==', '!='], b, ifPresent(sides, `${a.cedar} == ${b.cedar}`));
  };

  readonly #unchanged = (scope: Scope): Both | undefined => {
    if (!scope.includes(OF_NEXT)) return undefined;
    const next = this.#path([OF_NEXT], this.random.pick(SCALARS));
    const target = OF_TARGET.map(written).find(
      ({ bylaw }) => bylaw === next?.bylaw.replace('next', 'target'),
    );
    if (!next || !target) return undefined;
    const isSame = ifPresent([next, target], `${next.cedar} == ${target.cedar}`);
    const cedar = `(${isSame} || !(${ifPresent([next])} || ${ifPresent([target])}))`;
    return this.#either(next, ['==', '!='], target, cedar);
  };

  readonly #order = (scope: Scope): Both | undefined => {
    const type = this.random.pick(['integer', 'decimal', 'time', 'time'] as const);
    const sides = this.#sides(scope, type);
    if (!sides) return undefined;
    const [[a, b], order] = [sides, this.random.pick(ORDERS)];
    const cedar =
      type === 'decimal'
        ? `${a.cedar}.${DECIMAL_METHODS[order]}(${b.cedar})`
        : `${a.cedar} ${order} ${b.cedar}`;
    // Null has no order, so the rule asks for it first, as Cedar must.
    const asks = sides
      .filter(({ guards }) => guards.length > 0)
      .map((one) => `${one.bylaw} != null`);
    const bylaw = [...asks, `${a.bylaw} ${order} ${b.bylaw}`].join(' and ');
    return { bylaw: asks.length > 0 ? `(${bylaw})` : bylaw, cedar: ifPresent(sides, cedar) };
  };

  readonly #among = (scope: Scope): Both | undefined => {
    const { random } = this;
    const type = random.pick(SCALARS);
    const path = this.#path(scope, type);
    if (!path) return undefined;
    const items = random.times(0, 3, () => drawLiteral(type, random));
    const isAmong = ifPresent(
      [path],
      `[${items.map((one) => one.cedar).join()}].contains(${path.cedar})`,
    );
    const hasNull = random.percent(20);
    const list = [...items.map((one) => one.bylaw), ...(hasNull ? ['null'] : [])].join(', ');
    const cedar = hasNull ? `(${isAmong} || !${ifPresent([path])})` : isAmong;
    return this.#either(path, ['in', 'not in'], { bylaw: `[${list}]` }, cedar);
  };

  readonly #member = (scope: Scope): Both | undefined => {
    const set = this.#path(scope, 'set');
    if (set?.shape.type !== 'set') return undefined;
    const item = this.#term(scope, set.shape.of);
    const cedar = ifPresent([item, set], `${set.cedar}.contains(${item.cedar})`);
    return this.#either(item, ['in', 'not in'], set, cedar);
  };

  /** A path that runs through a list, and ends in a text or a set of them. */
  readonly #memberOfItems = (scope: Scope): Both | undefined => {
    const list = this.#path(scope, 'list');
    if (!list) return undefined;
    const [item, name] = [this.#term(scope, 'text'), this.random.pick(['id', 'tags'])];
    const isInSome = forSome(list, (one) =>
      name === 'id' ? `${one}.id == ${item.cedar}` : `${one}.tags.contains(${item.cedar})`,
    );
    const bylaw = `${list.bylaw}.${name}`;
    return this.#either(item, ['in', 'not in'], { bylaw }, ifPresent([item], isInSome));
  };

  readonly #sets = (scope: Scope): Both | undefined => {
    const isTexts = (shape: Shape): boolean => shape.type === 'set' && shape.of === 'text';
    const [a, b] = [this.#pathWhere(scope, isTexts), this.#pathWhere(scope, isTexts)];
    if (!a || !b) return undefined;
    const [kind, name] = [this.random.pick(['some', 'every']), this.#name('x')];
    const orEmpty = (set: Path): string => `(if ${ifPresent([set])} then ${set.cedar} else [])`;
    return {
      bylaw: `${kind} ${name} in ${a.bylaw} (${name} in ${b.bylaw})`,
      cedar: `${orEmpty(b)}.${kind === 'some' ? 'containsAny' : 'containsAll'}(${orEmpty(a)})`,
    };
  };

  readonly #like = (scope: Scope): Both | undefined => {
    const { random } = this;
    const path = this.#path(scope, 'path');
    if (!path) return undefined;
    const parts = random.times(0, 4, () =>
      random.percent(50) ? '*' : random.pick(PATH_PARTS).replace(/[*\\]/, '\\$&'),
    );
    const pattern = quoted(parts.join(''), random);
    return {
      bylaw: `${path.bylaw} like ${pattern.bylaw}`,
      cedar: ifPresent([path], `${path.cedar} like ${pattern.cedar}`),
    };
  };

  readonly #null = (scope: Scope): Both | undefined => {
    const path = this.#pathWhere(scope, ({ absent }) => absent !== undefined);
    return path && this.#either(path, ['==', '!='], { bylaw: 'null' }, `(!${ifPresent([path])})`);
  };

  readonly #flag = (scope: Scope): Both | undefined => {
    const path = this.#path(scope, 'boolean');
    return path && { bylaw: path.bylaw, cedar: ifPresent([path], path.cedar) };
  };

  #quantifier(scope: Scope, depth: number): Both | undefined {
    const list = this.#path(scope, 'list');
    if (list?.shape.type !== 'list') return undefined;
    const [name, isSome] = [this.#name('m'), this.random.percent(50)];
    const item = pathsFrom(rootOf(name, `<${name}>`, list.shape.of)).slice(1);
    const body = this.#rule([...scope, item, item], depth + 1).whole;
    const bodyFor = (one: string): string => `(${body.cedar.replaceAll(`<${name}>`, one)})`;
    return {
      bylaw: `${isSome ? 'some' : 'every'} ${name} in ${list.bylaw} (${body.bylaw})`,
      cedar: isSome ? forSome(list, bodyFor) : `(!${forSome(list, (one) => `!${bodyFor(one)}`)})`,
    };
  }

  #on(scope: Scope, depth: number): Both | undefined {
    const path = this.#pathWhere(scope, (shape) => 'isDocument' in shape);
    if (!path) return undefined;
    const related = pathsFrom(rootOf('target', path.cedar, RELATED)).slice(1);
    const [name, body] = [
      this.#name('r'),
      this.#rule([...OF_REQUEST, related, related], depth + 1),
    ];
    this.rules[name] = body.whole.bylaw;
    return { bylaw: `rule:${name} on ${path.bylaw}`, cedar: ifPresent([path], body.operand.cedar) };
  }

  /** A test with the first of two operators, or its opposite with the second. */
  #either(a: Term, operators: [string, string], b: { bylaw: string }, cedar: string): Both {
    return this.random.percent(60)
      ? { bylaw: `${a.bylaw} ${operators[0]} ${b.bylaw}`, cedar }
      : { bylaw: `${a.bylaw} ${operators[1]} ${b.bylaw}`, cedar: `(!${cedar})` };
  }

  /** Two values of a type, of which one at least is a path. */
  #sides(scope: Scope, type: ScalarType): [Term, Term] | undefined {
    const [path, other] = [this.#path(scope, type), this.#term(scope, type)];
    return path && (this.random.percent(70) ? [path, other] : [other, path]);
  }

  #term(scope: Scope, type: ScalarType): Term {
    const { random } = this;
    const path = random.percent(50) ? this.#path(scope, type) : undefined;
    if (path) return path;
    if (type !== 'time' || random.percent(35)) return { ...drawLiteral(type, random), guards: [] };
    if (random.percent(20)) return { bylaw: 'now', cedar: 'context.now', guards: [] };
    const [sign, length] = [random.pick(['+', '-']), random.pick(Object.keys(DURATIONS))];
    const cedar = `context.now.offset(duration("${sign === '-' ? '-' : ''}${length}"))`;
    return { bylaw: `now ${sign} ${length}`, cedar, guards: [] };
  }

  #path(scope: Scope, type: Shape['type']): Path | undefined {
    return this.#pathWhere(scope, (shape) => shape.type === type);
  }

  #pathWhere(scope: Scope, fits: (shape: Shape) => boolean): Path | undefined {
    const choices = scope
      .map((paths) => paths.filter(({ shape }) => fits(shape)))
      .filter((paths) => paths.length > 0);
    return choices.length > 0 ? written(this.random.pick(this.random.pick(choices))) : undefined;
  }

  #name(letter: string): string {
    return `${letter}${(this.#names += 1)}`;
  }
}

function not({ bylaw, cedar }: Both): Both {
  return { bylaw: `not ${bylaw}`, cedar: `(!${cedar})` };
}

/** In Cedar, that a test holds for some item of a list, which is a record of `i0`, `i1` and so on. */
function forSome(list: Path, testOf: (item: string) => string): string {
  const tests = Array.from(
    { length: LONGEST_LIST },
    (_, index) => `${list.cedar} has i${index} && ${testOf(`${list.cedar}.i${index}`)}`,
  );
  return ifPresent([list], `(${tests.join(' || ')})`);
}
