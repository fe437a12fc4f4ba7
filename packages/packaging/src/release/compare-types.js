// TypeScript's own test of assignability will not do here. It lets an optional property vanish,
// compares the parameters of methods both ways, and cannot know who makes a value and who reads it.
import ts from 'typescript';
import { at, broken, complete, isDetailed } from './breaks.js';
import {
  casesOf,
  discriminantOf,
  hasModifier,
  hasObjectFlag,
  holdsNothing,
  isObject,
  isOptional,
  isReference,
  isTypeParameter,
  membersOf,
  nameOf,
  parametersOf,
  propertiesOf,
} from './type-facts.js';

/** @import { ApiProgram } from './api-program.js' */
/** @import { Break } from './breaks.js' */

/**
 * `in` is for a value that a user gives to Bylaw, and `out` for one that a user gets. It turns round
 * at each parameter, so the argument of a callback is `out`.
 * @typedef {'in' | 'out'} Flow
 */

const { TypeFlags } = ts;

/** The containers that each can stand in for. */
const WIDER = new Map([
  ['Array', ['ReadonlyArray', 'Iterable']],
  ['ReadonlyArray', ['Iterable']],
  ['Set', ['ReadonlySet', 'Iterable']],
  ['ReadonlySet', ['Iterable']],
  ['Map', ['ReadonlyMap']],
  ['Promise', ['PromiseLike']],
]);

/** Finds what a program that was written against one type can no longer do with another. */
export class TypeComparison {
  /** @type {Map<ts.Symbol, Set<Flow>>} */
  #flows = new Map();
  #checker;
  #packageOf;
  #madeByBylaw;
  /** @type {Map<ts.Type, Set<ts.Type>>} For a type parameter of today, those that it succeeds. */
  #predecessors = new Map();
  /** @type {Map<ts.Type, number>} */
  #ids = new Map();
  /** @type {Map<string, Break[]>} */
  #results = new Map();
  /** @type {Map<string, { assumed: boolean }>} */
  #underWay = new Map();

  /**
   * @param {ApiProgram} program
   * @param {Set<ts.Symbol>} madeByBylaw Types that users pass in, but only after getting them.
   */
  constructor({ checker, packageOf }, madeByBylaw) {
    this.#checker = checker;
    this.#packageOf = packageOf;
    this.#madeByBylaw = madeByBylaw;
  }

  /**
   * For each named type of the release, the flows in which it has been met.
   * @type {() => Map<ts.Symbol, Flow[]>}
   */
  flowsSoFar() {
    return new Map([...this.#flows].map(([symbol, flows]) => [symbol, [...flows]]));
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  compare(before, after, flow) {
    if (before === after && !(before.flags & TypeFlags.Any)) return [];
    const key = `${this.#idOf(before)} ${this.#idOf(after)} ${flow}`;
    const known = this.#results.get(key);
    if (known) return known;
    const outer = this.#underWay.get(key);
    if (outer) {
      // A type that contains itself is assumed to hold while it is being compared.
      outer.assumed = true;
      return [];
    }

    const own = { assumed: false };
    const settled = this.#results.size;
    this.#underWay.set(key, own);
    const breaks = this.#named(before, after, this.#compareKinds(before, after, flow));
    this.#underWay.delete(key);
    if (own.assumed && breaks.length > 0) {
      for (const [inner, found] of [...this.#results].slice(settled)) {
        if (found.length === 0) this.#results.delete(inner);
      }
    }
    this.#results.set(key, breaks);
    return breaks;
  }

  /**
   * Pairs type parameters by their place, which is how a user passes them.
   * @type {(before: readonly ts.Type[], after: readonly ts.Type[], flow: Flow) => Break[]}
   */
  compareTypeParameters(before, after, flow) {
    const breaks = before.flatMap((old, index) => {
      const now = after[index];
      if (now) this.#predecessors.set(now, (this.#predecessors.get(now) ?? new Set()).add(old));
      return now ? [] : at(`<${old.symbol.name}>`, broken('was removed'));
    });
    for (const [index, now] of after.entries()) {
      const old = before[index];
      if (old) {
        const limit = this.compare(this.#constraintOf(old), this.#constraintOf(now), flip(flow));
        breaks.push(...at(`<${old.symbol.name}>`, [...limit, ...this.#compareDefaults(old, now)]));
      } else if (before.length > 0 && !now.getDefault()) {
        breaks.push(...at(`<${now.symbol.name}>`, broken('is new, and has no default')));
      }
    }
    return breaks;
  }

  /** @type {(before: ts.Type, after: ts.Type) => Break[]} */
  #compareDefaults(before, after) {
    const [old, now] = [before.getDefault(), after.getDefault()];
    if (!old) return [];
    if (!now) return broken('lost its default');
    // A default that is an object describes the request, which users get. Others go both ways.
    const received = this.compare(old, now, 'out');
    return isObject(old) ? received : [...received, ...this.compare(old, now, 'in')];
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  #compareKinds(before, after, flow) {
    if ((before.flags | after.flags) & TypeFlags.Any) {
      const isAny = (/** @type {ts.Type} */ type) => type === this.#checker.getAnyType();
      if (isAny(before) && (isAny(after) || flow === 'out')) return [];
      if (isAny(before) && after.flags & TypeFlags.Unknown) return [];
      if (isAny(before) || isAny(after)) return this.#mismatch(before, after, flow);
      return broken('cannot be compared, since a type in it does not resolve');
    }
    if (flow === 'in' && this.#madeByBylaw.has(before.symbol)) {
      if (nameOf(after.symbol) === nameOf(before.symbol)) return [];
    }
    for (const symbol of [before.aliasSymbol, before.symbol]) {
      if (symbol) this.#flows.set(symbol, (this.#flows.get(symbol) ?? new Set()).add(flow));
    }
    if (isTypeParameter(after) && !this.#predecessors.has(after)) {
      // An existing call passes no argument for it.
      const inferred = (flow === 'out' && after.getDefault()) || this.#constraintOf(after);
      return this.compare(before, inferred, flow);
    }

    const [source, target] = ordered(before, after, flow);
    if (target.flags & TypeFlags.Unknown) return [];
    if (flow === 'out' && holdsNothing(after) && !holdsNothing(before)) {
      return broken(`no longer gives ${this.#print(before)}`);
    }
    if (isTypeParameter(source)) {
      const isKept = membersOf(target).some((member) => {
        const [old, now] = ordered(source, member, flow);
        return this.#predecessors.get(now)?.has(old);
      });
      return isKept ? [] : this.compare(...ordered(this.#constraintOf(source), target, flow), flow);
    }
    if (membersOf(before).length !== 1 || membersOf(after).length !== 1) {
      return this.#compareUnions(before, after, flow);
    }
    if (isObject(before) && isObject(after)) return this.#compareObjects(before, after, flow);
    if (before.flags & after.flags & TypeFlags.UniqueESSymbol) return [];
    if (before.flags & after.flags & (TypeFlags.Instantiable | TypeFlags.Intersection)) {
      return this.#compareDeferred(before, after, flow);
    }
    // TypeScript lets any `object` pass for one whose properties are all optional.
    const isVague = source.flags & TypeFlags.NonPrimitive && target.getProperties().length > 0;
    return isVague ? this.#mismatch(before, after, flow) : this.#assign(before, after, flow);
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  #compareUnions(before, after, flow) {
    const checker = this.#checker;
    const discriminant = discriminantOf(checker, before);
    const cases = (/** @type {ts.Type} */ type) =>
      membersOf(type).flatMap((member) => casesOf(checker, member, discriminant));
    const [sources, targets] = ordered(membersOf(before), membersOf(after), flow);
    const oldCases = cases(before);

    const breaks = sources.flatMap((source) => {
      const own = cases(source);
      // A new error code or a new kind of filter is an addition.
      const isNewCase = own.length > 0 && !own.some((one) => oldCases.includes(one));
      if (flow === 'out' && isNewCase && oldCases.length > 0) return [];

      const attempts = [];
      for (const target of targets) {
        if (flow === 'in' && this.#refusesUndefined(source, target)) continue;
        const found = this.compare(...ordered(source, target, flow), flow);
        if (found.length === 0) return [];
        const isAlike = own.length === 0 || cases(target).some((one) => own.includes(one));
        if (isAlike && isObject(source) && isObject(target)) attempts.push(found);
      }
      const [closest] = attempts.filter(isDetailed).sort((a, b) => a.length - b.length);
      const verb = flow === 'in' ? 'no longer accepts' : 'may now be';
      return closest ?? broken(`${verb} ${this.#print(source)}`);
    });

    // Code that tests for such a case would no longer compile.
    const lost = flow === 'out' ? oldCases.filter((one) => !cases(after).includes(one)) : [];
    return [...breaks, ...lost.flatMap((one) => broken(`lost the case "${one}"`))];
  }

  /**
   * Leaving a property out is another type than `undefined`, though the checker assigns either way.
   * @type {(source: ts.Type, target: ts.Type) => boolean}
   */
  #refusesUndefined(source, target) {
    const explicit = this.#checker.getUndefinedType();
    return source === explicit && target !== explicit && !!(target.flags & TypeFlags.Undefined);
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  #compareObjects(before, after, flow) {
    const named = ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference;
    if (hasObjectFlag(before, named) && !this.#packageOf(before.symbol)) {
      return this.#compareForeign(before, after, flow);
    }
    return [
      ...this.#compareProperties(before, after, flow),
      ...this.#compareIndexes(before, after, flow),
      ...this.#compareOverloads(before, after, flow, ts.SignatureKind.Call),
      ...this.#compareOverloads(before, after, flow, ts.SignatureKind.Construct),
    ];
  }

  /**
   * A type of the language or of a framework. Those that the API uses all hold their arguments, as
   * an array or a promise does, so the flow stays.
   * @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]}
   */
  #compareForeign(before, after, flow) {
    if (!isReference(before) || !isReference(after)) return this.#assign(before, after, flow);
    const [source, target] = ordered(before, after, flow);
    const isWider = WIDER.get(source.symbol?.name)?.includes(target.symbol?.name);
    if (before.target !== after.target && !isWider) return this.#assign(before, after, flow);
    const count = source.target.typeParameters?.length ?? 0;
    const [old, now] = [before, after].map((one) => this.#checker.getTypeArguments(one));
    return this.#compareArguments(old?.slice(0, count), now, flow);
  }

  /** @type {(before: readonly ts.Type[] | undefined, after: readonly ts.Type[] | undefined, flow: Flow) => Break[]} */
  #compareArguments(before = [], after = [], flow) {
    return before.flatMap((old, index) => this.compare(old, after[index] ?? old, flow));
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  #compareProperties(before, after, flow) {
    const checker = this.#checker;
    const [olds, nows] = [propertiesOf(checker, before), propertiesOf(checker, after)];
    const kept = [...olds].flatMap(([key, old]) =>
      at(`.${old.name}`, this.compareProperty(old, nows.get(key), flow)),
    );
    const demanded = [...nows]
      .filter(([key, now]) => flow === 'in' && !olds.has(key) && !isOptional(now))
      .flatMap(([, now]) => at(`.${now.name}`, broken('is new, and required')));
    return [...kept, ...demanded];
  }

  /** @type {(before: ts.Symbol, after: ts.Symbol | undefined, flow: Flow) => Break[]} */
  compareProperty(before, after, flow) {
    if (!after) return broken('was removed');
    const [source, target] = ordered(before, after, flow);
    if (isOptional(source) && !isOptional(target)) {
      return broken(flow === 'in' ? 'is now required' : 'may now be absent');
    }
    const gained = (/** @type {ts.ModifierFlags} */ flag) =>
      flow === 'out' && hasModifier(after, flag) && !hasModifier(before, flag);
    if (gained(ts.ModifierFlags.Protected)) return broken('is now protected');
    if (gained(ts.ModifierFlags.Readonly) && !(before.flags & ts.SymbolFlags.Method)) {
      return broken('is now read-only');
    }
    const checker = this.#checker;
    return this.compare(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after), flow);
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  #compareIndexes(before, after, flow) {
    const nows = this.#checker.getIndexInfosOfType(after);
    return this.#checker.getIndexInfosOfType(before).flatMap(({ keyType, type }) => {
      const now = nows.find((one) => this.#checker.isTypeAssignableTo(keyType, one.keyType));
      const found = now ? this.compare(type, now.type, flow) : broken('was removed');
      return at(`[${this.#print(keyType)}]`, found);
    });
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow, kind: ts.SignatureKind) => Break[]} */
  #compareOverloads(before, after, flow, kind) {
    const closed = ts.ModifierFlags.NonPublicAccessibilityModifier;
    const [olds = [], nows = []] = [before, after].map((type) =>
      this.#checker
        .getSignaturesOfType(type, kind)
        .filter(
          ({ declaration }) => !declaration || !(ts.getCombinedModifierFlags(declaration) & closed),
        ),
    );
    const verb = kind === ts.SignatureKind.Call ? 'called' : 'constructed';
    if (flow === 'in' && olds.length === 0 && nows.length > 0)
      return this.#mismatch(before, after, flow);
    return olds.flatMap((old) => {
      const attempts = nows.map((now) => this.#compareSignatures(old, now, flow));
      return attempts.sort((a, b) => a.length - b.length)[0] ?? broken(`can no longer be ${verb}`);
    });
  }

  /** @type {(before: ts.Signature, after: ts.Signature, flow: Flow) => Break[]} */
  #compareSignatures(before, after, flow) {
    const checker = this.#checker;
    const breaks = this.compareTypeParameters(
      before.typeParameters ?? [],
      after.typeParameters ?? [],
      flow,
    );

    const [olds, nows] = [parametersOf(checker, before), parametersOf(checker, after)];
    for (const [index, old] of olds.entries()) {
      const now = nows[index] ?? nows.find(({ rest }) => rest);
      if (!now || (old.rest && !now.rest)) {
        breaks.push(...at(`(${old.name})`, broken('was removed')));
      } else if (flow === 'in' || old.required || !now.required) {
        breaks.push(...at(`(${old.name})`, this.compare(old.type, now.type, flip(flow))));
      }
    }
    // A callback may ignore what more it is given.
    for (const [index, { name, required }] of flow === 'out' ? nows.entries() : []) {
      if (required && !olds[index]?.required) {
        breaks.push(...at(`(${name})`, broken('is now required')));
      }
    }

    const [old, now] = [before.getReturnType(), after.getReturnType()];
    const isIgnored = ordered(old, now, flow)[1].flags & TypeFlags.Void;
    if (!isIgnored) breaks.push(...at('()', this.compare(old, now, flow)));
    if (
      checker.getTypePredicateOfSignature(before) &&
      !checker.getTypePredicateOfSignature(after)
    ) {
      if (flow === 'out') breaks.push(...at('()', broken('is no longer a type guard')));
    }
    return breaks;
  }

  /**
   * Types that wait for a type argument. What cannot be taken apart must read as it did.
   * @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]}
   */
  #compareDeferred(before, after, flow) {
    if (before.flags & after.flags & TypeFlags.IndexedAccess) {
      const parts = (/** @type {ts.Type} */ type) => {
        const { objectType, indexType } = /** @type {ts.IndexedAccessType} */ (type);
        return [objectType, indexType];
      };
      return this.#compareArguments(parts(before), parts(after), flow);
    }
    if (before.aliasSymbol && before.aliasSymbol === after.aliasSymbol) {
      return this.#compareArguments(before.aliasTypeArguments, after.aliasTypeArguments, flow);
    }
    const [old, now] = [before, after].map((type) =>
      this.#print(type, ts.TypeFormatFlags.InTypeAlias),
    );
    const isSame = old === now && !isTypeParameter(before);
    return isSame ? [] : this.#mismatch(before, after, flow);
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  #assign(before, after, flow) {
    const fits = this.#checker.isTypeAssignableTo(...ordered(before, after, flow));
    return fits ? [] : this.#mismatch(before, after, flow);
  }

  /** @type {(before: ts.Type, after: ts.Type, flow: Flow) => Break[]} */
  #mismatch(before, after, flow) {
    const [old, now] = [this.#print(before), this.#print(after)];
    return broken(
      flow === 'in' ? `took ${old}, and now takes ${now}` : `was ${old}, and is now ${now}`,
    );
  }

  /**
   * Starts the paths at a type that has kept its name, so that a change to it is reported once.
   * @type {(before: ts.Type, after: ts.Type, breaks: Break[]) => Break[]}
   */
  #named(before, after, breaks) {
    if (breaks.length === 0 || isTypeParameter(before)) return breaks;
    // A name such as `Awaitable` says nothing about what it holds.
    if (before.aliasTypeArguments?.some((one) => before.isUnion() && before.types.includes(one))) {
      return breaks;
    }
    const [old, now] = [before, after].map((type) => type.aliasSymbol ?? type.symbol);
    const folder = this.#packageOf(old);
    if (!old || !folder || !(old.flags & ts.SymbolFlags.Type) || nameOf(old) !== nameOf(now))
      return breaks;
    return old.name.startsWith('__')
      ? breaks
      : complete(`@bylaw/${folder}: ${nameOf(old)}`, breaks);
  }

  /** @type {(parameter: ts.Type) => ts.Type} */
  #constraintOf(parameter) {
    return parameter.getConstraint() ?? this.#checker.getUnknownType();
  }

  /** @type {(type: ts.Type, flags?: ts.TypeFormatFlags) => string} */
  #print(type, flags = ts.TypeFormatFlags.None) {
    return this.#checker.typeToString(type, undefined, flags | ts.TypeFormatFlags.NoTruncation);
  }

  /** @type {(type: ts.Type) => number | undefined} */
  #idOf(type) {
    if (!this.#ids.has(type)) this.#ids.set(type, this.#ids.size);
    return this.#ids.get(type);
  }
}

/**
 * Turns the types before and after into the one that a value has and the one that it must fit, and
 * the other way round.
 * @type {<T>(first: T, second: T, flow: Flow) => [T, T]}
 */
function ordered(first, second, flow) {
  return flow === 'in' ? [first, second] : [second, first];
}

/** @type {(flow: Flow) => Flow} */
function flip(flow) {
  return flow === 'in' ? 'out' : 'in';
}
