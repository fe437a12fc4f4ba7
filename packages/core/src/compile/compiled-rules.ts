import type { Condition } from '../condition/condition.js';
import { beforeWrite } from '../condition/expression/before-write.js';
import { childrenOf } from '../condition/kinds.js';
import { generate, type CompiledFunction, type CompileMode } from './generate.js';

/** Generating a function costs as much as some hundred decisions, so only busy rules get one. */
const WARM_UP = 100;
/** Nodes in a rule with its references written out, above which V8 would not optimise it. */
const LARGEST = 200;
const MOST_COMPILED = 2000;

const UNDECIDED: CompiledFunction = () => undefined;

/** Set once generation has been refused, as under a content security policy. */
let isForbidden = false;

/** `decide` counts its calls and gives `undefined`, until generated code replaces it. */
export interface CompiledRule {
  decide: CompiledFunction;
}

/** The generated code of one policy, by action. It caches code, and never a decision. */
export class CompiledRules {
  readonly #byAction = new Map<string, CompiledRule>();
  readonly #byCondition = new Map<Condition, Map<string, CompiledRule>>();
  readonly #fallback: CompiledRule;
  #count = 0;
  #lastAction: string | undefined;
  #last: CompiledRule = { decide: UNDECIDED };

  constructor(
    readonly actions: ReadonlyMap<string, Condition>,
    fallback: Condition,
    readonly mode: CompileMode,
  ) {
    this.#fallback = this.#compiledRuleFor(fallback);
  }

  for(action: string): CompiledRule {
    if (action === this.#lastAction) return this.#last;
    const compiled = this.#byAction.get(action) ?? this.#find(action);
    this.#lastAction = action;
    return (this.#last = compiled);
  }

  #find(action: string): CompiledRule {
    const condition = this.actions.get(action);
    // Names without a rule are not remembered, since there is no end to them.
    if (!condition) return typeof action === 'string' ? this.#fallback : { decide: UNDECIDED };
    const compiled = this.#compiledRuleFor(condition);
    this.#byAction.set(action, compiled);
    return compiled;
  }

  /** Rules with the same text share a condition, and with the same scopes also a function. */
  #compiledRuleFor(condition: Condition): CompiledRule {
    const [first, second, third] = condition.kind === 'and' ? condition.conditions : [];
    const isScoped = first?.kind === 'scope' && second !== undefined && third === undefined;
    let rule = isScoped ? second : condition;
    while (rule.kind === 'rule') rule = rule.condition;
    const scopes = isScoped ? first.oneOf.join() : '';
    const alike = this.#byCondition.get(rule) ?? new Map<string, CompiledRule>();
    const known = alike.get(scopes);
    if (known) return known;
    let uses = 0;
    const compiled: CompiledRule = {
      decide: () => {
        if ((uses += 1) >= WARM_UP) compiled.decide = this.#compile(condition);
        return undefined;
      },
    };
    this.#byCondition.set(rule, alike.set(scopes, compiled));
    return compiled;
  }

  #compile(condition: Condition): CompiledFunction {
    if (isForbidden || countNodes(condition) > LARGEST || (this.#count += 1) > MOST_COMPILED)
      return UNDECIDED;
    try {
      return generate(this.mode === 'allows' ? condition : beforeWrite(condition), this.mode);
    } catch {
      isForbidden = true;
      return UNDECIDED;
    }
  }
}

function countNodes(condition: Condition): number {
  if (condition.kind === 'rule') return condition.size;
  return childrenOf(condition).reduce((size, child) => size + countNodes(child), 1);
}
