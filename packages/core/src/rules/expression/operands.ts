import type { Limits } from '../../base/limits.js';
import { nearest } from '../../base/nearest.js';
import { compareNumerals, numeralOf } from '../../condition/expression/numerals.js';
import type { Constant, Now, Operand, Path, Root } from '../../condition/expression/syntax.js';
import { limitProblem } from '../../source/reporter.js';
import { parseFailure, ParseFailure } from '../parse-failure.js';
import type { Scanner } from './scanner.js';

export const ROOTS: readonly Root[] = ['caller', 'target', 'next', 'context'];

const WORD_LITERALS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const MILLISECONDS: Readonly<Record<string, number>> = { s: 1e3, m: 6e4, h: 36e5, d: 864e5 };
/** A thousand years, which keeps every sum a valid `Date`. */
const LONGEST_DURATION = 365_250 * 864e5;

/** What other policy languages and frameworks call each root. */
const OTHER_NAMES: Readonly<Record<Root, RegExp>> = {
  caller: /^(?:user|principal|subject|auth|actor|me|self|credentials|token|claims|current_?user)$/i,
  target: /^(?:resource|object|obj|record|row|doc|document|item|entity|this|old|stored)$/i,
  next: /^(?:new|body|after|data|input)$/i,
  context: /^(?:request|req|env|environment|ctx|session)$/i,
};
const OTHER_LITERALS: readonly [RegExp, string][] = [
  [/^true$/i, 'true'],
  [/^false$/i, 'false'],
  [/^(?:null|none|nil|undefined)$/i, 'null'],
  [/^now$/i, 'now'],
];

export function literal(value: Constant['value']): Constant {
  return { kind: 'constant', value, isLiteral: true };
}

/** Reads the values of an expression: paths, literals and `now`. */
export class OperandReader {
  constructor(
    readonly scanner: Scanner,
    /** The names that the enclosing `some` and `every` bind, each with the root of its list. */
    readonly bound: ReadonlyMap<string, Root>,
    readonly limits: Limits,
  ) {}

  operand(): Operand {
    const { scanner } = this;
    const text = scanner.takeString();
    if (text !== undefined) return literal(text);
    if (scanner.peek(/[-+.]?\d/y)) return this.#number();
    const start = scanner.next;
    const name = scanner.takeName();
    if (name === undefined) {
      const hint = scanner.peek(/\[/y)
        ? "To compare with several values, write: path in ['a', 'b']."
        : "A value is a path such as target.owner, a 'text' in quotes, a number, true, false, null or now.";
      throw scanner.expected('a value', hint);
    }
    if (WORD_LITERALS.has(name)) return literal(WORD_LITERALS.get(name));
    return name === 'now' ? this.#now() : this.#path(name, start);
  }

  /** `role` says what the path is for. */
  path(role: string, hint: string): Path {
    const { scanner } = this;
    const start = scanner.next;
    if (!scanner.peek(/[\w$'"\x80-\uffff-]/y)) throw scanner.expected(`a path ${role}`, hint);
    const operand = this.operand();
    if (operand.kind === 'path') return operand;
    throw parseFailure(scanner.spanFrom(start), `expected a path ${role}`, hint);
  }

  #path(name: string, start: number): Path {
    const { scanner, limits } = this;
    const root = this.bound.get(name) ?? ROOTS.find((one) => one === name);
    if (!root) throw this.#unknownName(name, start);
    const steps: string[] = [];
    for (let step = this.#step(); step !== undefined; step = this.#step()) {
      if (steps.push(step) <= limits.depth) continue;
      const problem = limitProblem(limits, 'depth', 'the path has more steps than');
      throw new ParseFailure({ ...problem, ...scanner.spanFrom(start), level: 'error' });
    }
    const text = scanner.text.slice(start, scanner.at);
    const isOptional = scanner.take(/\?(?![.[?])/y, scanner.at) !== undefined;
    const item = this.bound.has(name) && { item: name };
    return { kind: 'path', text, root, ...item, steps, isOptional };
  }

  #step(): string | undefined {
    const { scanner } = this;
    if (scanner.take(/\./y, scanner.at)) {
      const name = scanner.takeName(scanner.at);
      if (name !== undefined) return name;
      throw scanner.expected(
        'a name right after the dot',
        "Write any other name as target['a b'].",
      );
    }
    if (!scanner.take(/\[/y, scanner.at)) return undefined;
    const name = scanner.takeString();
    if (name === undefined) {
      const hint = 'To look into a list, write "value in list" or "some item in list (...)".';
      throw scanner.expected('a name in quotes', hint);
    }
    if (!scanner.take(/\]/y)) throw scanner.expected('"]"', 'Close the bracket.');
    return name;
  }

  #unknownName(name: string, start: number): ParseFailure {
    const { scanner } = this;
    const span = scanner.spanFrom(start);
    const starts = [...this.bound.keys(), ...ROOTS];
    const rest = scanner.peek(/[.[][^\s()=<>!]{0,60}/y, scanner.at);
    if (rest !== undefined) {
      const meant = nearest(name, starts) ?? ROOTS.find((root) => OTHER_NAMES[root].test(name));
      const hint = meant
        ? `Did you mean ${meant}${rest}?`
        : `A path starts at ${starts.join(', ')}, or at a name that "some" or "every" binds.`;
      return parseFailure(span, `a path cannot start at "${name}"`, hint);
    }
    const word = name + (scanner.peek(/[\w/@-]{0,60}/y, scanner.at) ?? '');
    const meant = OTHER_LITERALS.find(([pattern]) => pattern.test(word))?.[1];
    const hint = meant
      ? `Write ${meant}.`
      : `Put a text in quotes, as in '${word}', or name a property with its root, as in target.${name} or caller.${name}.`;
    return parseFailure({ start, end: start + word.length }, `"${word}" is not a value`, hint);
  }

  #number(): Constant {
    const { scanner } = this;
    const start = scanner.next;
    const written = scanner.take(/[-+.]?\d[\w.:+-]*/y) ?? '';
    const refuse = (message: string, hint: string): ParseFailure =>
      parseFailure(scanner.spanFrom(start), message, hint);
    const inQuotes = `put it in quotes: '${written.slice(0, 60)}'.`;
    if (!/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d{1,3})?$/.test(written)) {
      const hint = /^\d+[smhd]$/.test(written)
        ? `A duration goes with now: now - ${written}.`
        : `Write a number as 1000 or 0.5. If this is a text or a date, ${inQuotes}`;
      throw refuse(`"${written.slice(0, 60)}" is not a number`, hint);
    }
    const number = Number(written);
    if (/^-?\d{1,100}$/.test(written))
      return literal(Number.isSafeInteger(number) ? number : BigInt(written));
    const [exact, held] = [numeralOf(written.replace(/e(?=\d)/i, 'e+')), numeralOf(number)];
    if (exact && held && compareNumerals(exact, held) === 0) return literal(number);
    throw refuse('a JavaScript number cannot hold this exactly', `Round it, or ${inQuotes}`);
  }

  #now(): Now {
    const { scanner } = this;
    if (scanner.peek(/[(.]/y, scanner.at))
      throw scanner.expected('an operator', 'Write now alone, or as in now - 15m.');
    const sign = scanner.take(/[-+]/y);
    if (sign === undefined) return { kind: 'now', offset: 0 };
    const start = scanner.next;
    const duration = scanner.take(/\d+[smhd](?![\w.])/y);
    if (duration === undefined) {
      const hint = 'A duration is a whole number with one unit: 30s, 15m, 24h or 7d.';
      throw scanner.expected('a duration', hint);
    }
    const length = parseInt(duration, 10) * (MILLISECONDS[duration.slice(-1)] ?? NaN);
    if (length <= LONGEST_DURATION)
      return { kind: 'now', offset: sign === '-' ? 0 - length : length };
    const hint = "Compare with a date instead, such as '2100-01-01'.";
    throw parseFailure(scanner.spanFrom(start), 'this is more than a thousand years', hint);
  }
}
