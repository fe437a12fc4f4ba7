import {
  hasExpression,
  ownChildrenOf,
  slotsOf,
  type Condition,
  type CredentialPath,
} from '@bylaw/core/internal';
import { DENIED_AS_UNKNOWN, type Cell, type TemplatePart } from './atoms.js';
import { NO, not, YES, type Circuit, type Formula } from './circuit.js';
import { CredentialFormulas } from './credentials.js';
import type { Truth } from './expression/comparisons.js';
import { ExpressionFormulas } from './expression/expressions.js';
import { cellAt, NESTED_TARGET } from './expression/places.js';
import { hasExternalCheck } from './witness.js';
import { TargetFormulas } from './target.js';
import { re2Language } from './text/re2.js';

/** How a condition is asked. */
export interface View {
  /** Whether `service_roles` count as roles, as they do for property protections. */
  readonly serviceRoles?: boolean | undefined;
  /** Whether the credentials are those that statements see, in which only `roles` is a list. */
  readonly principal?: boolean | undefined;
  /** Whether credentials may have a shape that a check cannot read. */
  readonly malformed?: boolean | undefined;
  /**
   * A call without a target, which is `none` in the default mode and `empty` in oslo.policy's. Under
   * `on` the target is `nested`.
   */
  readonly target?: 'none' | 'empty' | 'nested' | undefined;
  /** Whether there is never a `next`. */
  readonly withoutNext?: boolean | undefined;
  /** Whether the call is a create, so that a client has chosen the target, and `next` equals it. */
  readonly isNew?: boolean | undefined;
  /** Whether an older check on a missing property is unknown, as it is in the read of a property. */
  readonly isPartial?: boolean | undefined;
  /** Whether custom and remote checks are unknown, as they are in a replay. */
  readonly blind?: boolean | undefined;
}

/** The evaluator's outcome, as a formula for each of its bits. */
interface OutcomeFormulas {
  readonly passes: Formula;
  readonly fails: Formula;
  readonly aborts: Formula;
}

type OfKind<Kind> = Extract<Condition, { kind: Kind }>;

const UNKNOWN_FORMULAS: OutcomeFormulas = { passes: YES, fails: YES, aborts: NO };
const exact = (passes: Formula): OutcomeFormulas => ({ passes, fails: not(passes), aborts: NO });
const negateFormulas = (one: OutcomeFormulas): OutcomeFormulas => ({
  ...one,
  passes: one.fails,
  fails: one.passes,
});
const formulasOf = ({ isTrue, isFalse }: Truth): OutcomeFormulas => ({
  passes: not(isFalse),
  fails: not(isTrue),
  aborts: NO,
});

/** Translates conditions to formulas, case for case as `evaluate` reads them. */
export class Translator {
  readonly #outcomes = new Map<Condition, OutcomeFormulas>();
  readonly #target: TargetFormulas;
  readonly #credentials: CredentialFormulas;
  readonly #expressions: ExpressionFormulas;

  constructor(
    readonly circuit: Circuit,
    readonly view: View,
    /** Gives the translator for another view, which the rule under an `on` needs. */
    readonly translatorFor: (view: View) => Translator,
  ) {
    this.#target = new TargetFormulas(circuit, view.target === 'empty', view.target === 'nested');
    this.#credentials = new CredentialFormulas(circuit, this.#target);
    this.#expressions = new ExpressionFormulas(circuit, {
      target: view.target === 'none' || view.target === 'nested' ? view.target : 'own',
      next: view.withoutNext ? 'none' : 'own',
      isNew: view.isNew ?? false,
    });
  }

  allows(condition: Condition): Formula {
    const { passes, fails, aborts } = this.#outcome(condition);
    // What cannot fail passes. Asking for that too would give each list a second item.
    if (aborts === NO && hasExpression(condition)) return not(fails);
    return this.circuit.and([passes, not(fails), not(aborts)]);
  }

  /** In a blind view, a denial must not depend on what a custom or remote check would say. */
  denies(condition: Condition): Formula {
    const isOpen = this.view.blind && hasExternalCheck(condition);
    const { passes } = this.#outcome(condition);
    if (isOpen) return not(passes);
    const c = this.circuit;
    const isDenied = not(this.allows(condition));
    if (!this.view.blind || !hasExpression(condition)) return isDenied;
    return c.or([not(passes), c.and([isDenied, c.atom(DENIED_AS_UNKNOWN)])]);
  }

  /** Children first, without recursion: rules can be deeper than this stack would be. */
  #outcome(root: Condition): OutcomeFormulas {
    const stack = [root];
    for (let condition = stack.at(-1); condition; condition = stack.at(-1)) {
      if (this.#outcomes.has(condition)) {
        stack.pop();
        continue;
      }
      const open = ownChildrenOf(condition).filter((child) => !this.#outcomes.has(child));
      if (open.length === 0) this.#outcomes.set(condition, this.#translate(condition));
      for (const child of open.reverse()) stack.push(child);
    }
    return this.#outcomes.get(root) ?? UNKNOWN_FORMULAS;
  }

  #translate(check: Condition): OutcomeFormulas {
    const outcome = this.#translateWhole(check);
    const template = check.kind === 'role' ? check.role : 'template' in check && check.template;
    if (!this.view.isPartial || !template) return outcome;
    const c = this.circuit;
    const { missing } = this.#target.fill(template);
    return {
      passes: c.or([missing, outcome.passes]),
      fails: c.or([missing, outcome.fails]),
      aborts: c.and([not(missing), outcome.aborts]),
    };
  }

  /** For a target that is all there, so that what it lacks is known to be absent. */
  #translateWhole(check: Condition): OutcomeFormulas {
    const c = this.circuit;
    const inner = ownChildrenOf(check).map((child) => this.#outcome(child));
    if (this.view.target === 'none' && slotsOf(check).length > 0) return UNKNOWN_FORMULAS;
    switch (check.kind) {
      case 'constant':
        return exact(check.value ? YES : NO);
      case 'fault':
        return { passes: NO, fails: NO, aborts: YES };
      case 'rule':
      case 'and':
        return this.#all(inner);
      case 'not':
        return negateFormulas(this.#all(inner));
      case 'or':
        return negateFormulas(this.#all(inner.map(negateFormulas)));
      case 'scope':
        return exact(this.#credentials.scope(check.oneOf));
      case 'credential': {
        const holds = (text: string): Formula => this.#holds(check.credential, [text], true);
        const passes = c.or(check.oneOf.map(holds));
        const isBroken = this.#broken(check.credential, isStrict(check) && !check.isNullTest);
        return this.#faulty(check, passes, c.and([not(passes), isBroken]));
      }
      case 'role':
        return this.#role(check);
      case 'target': {
        const { filled, missing, fault, parts } = this.#target.fill(check.template);
        const isOne = c.or(check.oneOf.map((text) => this.#target.spells(parts, text)));
        const isUnreadable = check.isNullTest ? NO : this.#unreadable(check, missing);
        return this.#faulty(check, c.and([filled, isOne]), c.or([fault, isUnreadable]));
      }
      case 'compare': {
        const { filled, missing, fault, parts } = this.#target.fill(check.template);
        const passes = c.and([filled, this.#holds(check.credential, parts, check.nullMatches)]);
        const isBroken = c.and([
          not(missing),
          not(passes),
          this.#broken(check.credential, isStrict(check)),
        ]);
        return this.#faulty(
          check,
          passes,
          c.or([fault, isBroken, this.#unreadable(check, missing)]),
        );
      }
      case 'property':
        return this.#property(check);
      case 'present':
        return exact(this.#target.present(check.slot));
      case 'same':
        return this.#byType(check, this.#target.same(...check.slots));
      case 'pattern': {
        const language = re2Language(check.pattern);
        return exact(c.atom({ kind: 'matches', cell: callerCell(check.credential), language }));
      }
      case 'test':
        return formulasOf(this.#expressions.test(check));
      case 'some':
      case 'every':
        return this.#scoped(check, this.#all(inner), (body) =>
          this.#expressions.quantifier(check, body),
        );
      case 'on': {
        const isNew = this.#expressions.isChosen(check.path);
        const nested = this.translatorFor({
          ...this.view,
          target: 'nested',
          withoutNext: true,
          isNew,
        });
        return this.#scoped(check, nested.#outcome(check.condition), (body) =>
          this.#expressions.on(check, body),
        );
      }
      case 'custom':
      case 'remote':
        return this.view.blind ? UNKNOWN_FORMULAS : this.#external(check);
    }
  }

  /** Only oslo.policy's mode has checks that abort, and it has no expressions. */
  #scoped(
    { text }: OfKind<'some' | 'every' | 'on'>,
    { passes, fails, aborts }: OutcomeFormulas,
    translate: (body: Truth) => Truth,
  ): OutcomeFormulas {
    if (aborts !== NO) throw new Error(`A check under ${text} can end the decision.`);
    return formulasOf(translate({ isTrue: not(fails), isFalse: not(passes) }));
  }

  #all(outcomes: readonly OutcomeFormulas[]): OutcomeFormulas {
    const c = this.circuit;
    const passes = c.and(outcomes.map((one) => one.passes));
    // Only an abort makes the order matter.
    if (outcomes.every(({ aborts }) => aborts === NO)) {
      return { passes, fails: c.or(outcomes.map((one) => one.fails)), aborts: NO };
    }
    const [fails, aborts]: [Formula[], Formula[]] = [[], []];
    let reached = YES;
    for (const one of outcomes) {
      fails.push(c.and([reached, one.fails]));
      aborts.push(c.and([reached, one.aborts]));
      reached = c.and([reached, one.passes]);
    }
    return { passes, fails: c.or(fails), aborts: c.or(aborts) };
  }

  #role(check: OfKind<'role'>): OutcomeFormulas {
    const c = this.circuit;
    const { filled, missing, fault, parts } = this.#target.fill(check.role);
    let [passes, isBroken] = [NO, NO];
    for (const name of this.view.serviceRoles ? ['roles', 'service_roles'] : ['roles']) {
      const broken = this.view.malformed ? this.#credentials.brokenRoles(name) : NO;
      isBroken = c.or([isBroken, c.and([not(passes), broken])]);
      passes = c.or([passes, c.and([filled, this.#credentials.role(name, parts)])]);
    }
    if (this.view.malformed && isStrict(check))
      isBroken = c.or([isBroken, c.and([not(passes), this.#credentials.unconfirmedRole(parts)])]);
    const isUnreadable = this.#unreadable(check, missing);
    return this.#faulty(
      check,
      passes,
      c.or([fault, isUnreadable, c.and([not(missing), isBroken])]),
    );
  }

  #property(check: OfKind<'property'>): OutcomeFormulas {
    const { slot, negated, values } = check;
    const holds = this.#target.isOneOf(slot, values);
    const passes = this.circuit.and([this.#target.single(slot), negated ? not(holds) : holds]);
    return this.#byType(check, passes);
  }

  #byType(check: OfKind<'property' | 'same'>, passes: Formula): OutcomeFormulas {
    const mayPass = this.circuit.or([passes, this.#target.unreadable(slotsOf(check))]);
    return { passes: mayPass, fails: not(passes), aborts: NO };
  }

  /** Whether a value of the target leaves a check unknown. One that is missing makes it false. */
  #unreadable(check: OfKind<'role' | 'target' | 'compare'>, missing: Formula): Formula {
    if (!isStrict(check)) return NO;
    return this.circuit.and([not(missing), this.#target.unreadable(slotsOf(check))]);
  }

  #external(check: OfKind<'custom' | 'remote'>): OutcomeFormulas {
    const c = this.circuit;
    const { filled, missing, fault, opaque } = this.#target.fill(check.template);
    const name = `${check.kind} ${check.text}`;
    const answer = c.atom(
      this.view.target === 'nested'
        ? { kind: 'unmodelled', name, cells: [cellAt([NESTED_TARGET])] }
        : { kind: 'free', name },
    );
    const needsSlots = check.kind === 'remote' && check.onFault === 'abort';
    if (this.view.target === 'none' && check.kind === 'custom') {
      const readsTarget = c.atom({ kind: 'free', name: `reads the target: ${check.text}` });
      return this.#faulty(check, c.and([filled, answer]), c.or([not(filled), readsTarget]));
    }
    const isFaulty = c.or([fault, opaque, needsSlots ? missing : NO]);
    return this.#faulty(check, c.and([filled, answer]), isFaulty);
  }

  #holds(
    credential: CredentialPath,
    parts: readonly TemplatePart[],
    nullMatches: boolean,
  ): Formula {
    if (!this.view.principal) return this.#credentials.holds(credential, parts, nullMatches);
    const cell = callerCell(credential);
    const [part = ''] = parts;
    return this.circuit.atom(
      typeof part === 'string'
        ? { kind: 'is', cell, text: part }
        : { kind: 'same', cell, other: part.cell },
    );
  }

  #broken(credential: CredentialPath, orUnreadable: boolean): Formula {
    if (!this.view.malformed) return NO;
    const isUnreadable = orUnreadable ? this.#credentials.unreadable(credential) : NO;
    return this.circuit.or([this.#credentials.broken(credential), isUnreadable]);
  }

  #faulty(
    { onFault }: { readonly onFault: string },
    passes: Formula,
    fault: Formula,
  ): OutcomeFormulas {
    const c = this.circuit;
    if (onFault === 'unknown') {
      return { passes: c.or([passes, fault]), fails: c.or([not(passes), fault]), aborts: NO };
    }
    const fine = not(fault);
    return { passes: c.and([passes, fine]), fails: c.and([not(passes), fine]), aborts: fault };
  }
}

/** Whether a value that cannot be compared leaves a check unknown, rather than false. */
function isStrict({ onFault }: { readonly onFault: string }): boolean {
  return onFault === 'unknown';
}

function callerCell({ names: [name = ''] }: CredentialPath): Cell {
  return `caller:${name}`;
}
