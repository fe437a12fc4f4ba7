import { type Condition } from '../condition/condition.js';
import { childrenOf } from '../condition/kinds.js';
import { generate, type Compiled, type CompileMode } from './generate.js';

/** Generating a function costs as much as some hundred decisions, so only busy rules get one. */
const WARM_UP = 100;
/** Nodes in a rule with its references written out, above which V8 would not optimise it. */
const LARGEST = 200;
const MOST_COMPILED = 2000;

const UNDECIDED: Compiled = () => undefined;

/** Set once generation has been refused, as under a content security policy. */
let isForbidden = false;

/** The fast way to decide one rule. `decide` is replaced once the rule is busy. */
export interface Shortcut {
  decide: Compiled;
}

/** The shortcuts of one policy. They hold code, and never a decision. */
export class Shortcuts {
  readonly #byAction = new Map<string, Shortcut>();
  readonly #byCondition = new Map<Condition, Map<string, Shortcut>>();
  readonly #fallback: Shortcut;
  #compiled = 0;
  #lastAction: string | undefined;
  #last: Shortcut = { decide: UNDECIDED };

  constructor(
    readonly actions: ReadonlyMap<string, Condition>,
    fallback: Condition,
    readonly mode: CompileMode,
  ) {
    this.#fallback = this.#shortcutTo(fallback);
  }

  for(action: string): Shortcut {
    if (action === this.#lastAction) return this.#last;
    const shortcut = this.#byAction.get(action) ?? this.#find(action);
    this.#lastAction = action;
    return (this.#last = shortcut);
  }

  #find(action: string): Shortcut {
    const condition = this.actions.get(action);
    // Names without a rule are not remembered, since there is no end to them.
    if (!condition) return typeof action === 'string' ? this.#fallback : { decide: UNDECIDED };
    const shortcut = this.#shortcutTo(condition);
    this.#byAction.set(action, shortcut);
    return shortcut;
  }

  /** Rules with the same text share a condition, and with the same scopes also a function. */
  #shortcutTo(condition: Condition): Shortcut {
    const [first, second, third] = condition.kind === 'and' ? condition.conditions : [];
    const isScoped = first?.kind === 'scope' && second !== undefined && third === undefined;
    let rule = isScoped ? second : condition;
    while (rule.kind === 'rule') rule = rule.condition;
    const scopes = isScoped ? first.oneOf.join() : '';
    const alike = this.#byCondition.get(rule) ?? new Map<string, Shortcut>();
    const known = alike.get(scopes);
    if (known) return known;
    let uses = 0;
    const shortcut: Shortcut = {
      decide: () => {
        if ((uses += 1) >= WARM_UP) shortcut.decide = this.#compile(condition);
        return undefined;
      },
    };
    this.#byCondition.set(rule, alike.set(scopes, shortcut));
    return shortcut;
  }

  #compile(condition: Condition): Compiled {
    if (isForbidden || sizeOf(condition) > LARGEST || (this.#compiled += 1) > MOST_COMPILED)
      return UNDECIDED;
    try {
      return generate(condition, this.mode);
    } catch {
      isForbidden = true;
      return UNDECIDED;
    }
  }
}

function sizeOf(condition: Condition): number {
  if (condition.kind === 'rule') return condition.size;
  return childrenOf(condition).reduce((size, child) => size + sizeOf(child), 1);
}
