import { atomKey, type Atom } from './atoms.js';
import { SETUP, type Budget } from './budget.js';

/** Twice the number of a node in a circuit, plus one if it is negated. */
export type Formula = number;

export const YES: Formula = 0;
export const NO: Formula = 1;

export const not = (formula: Formula): Formula => formula ^ 1;
export const nodeOf = (formula: Formula): number => formula >> 1;
export const isNegated = (formula: Formula): boolean => (formula & 1) === 1;

/** An atom, or else the conjunction of `inputs`. */
export interface Gate {
  readonly atom?: Atom;
  readonly inputs: readonly Formula[];
  /** A guess at how much it takes to make this true or false. */
  readonly cost: number;
}

interface ConeOptions {
  readonly known?: { has(node: number): boolean };
  readonly budget?: Budget | undefined;
}

const CONSTANT: Gate = { inputs: [], cost: 0 };

/**
 * Formulas of `and` and `not` over atoms. Equal ones are one node, whatever the order of their
 * inputs, so a rule that is shared is translated once, and most unchanged rules need no search.
 */
export class Circuit {
  readonly #gates: Gate[] = [CONSTANT];
  readonly #known = new Map<string, Formula>();

  /** Whether any formula so far is about the items of a list. */
  hasQuantifier = false;

  gate(node: number): Gate {
    return this.#gates[node] ?? CONSTANT;
  }

  atom(atom: Atom): Formula {
    this.hasQuantifier ||= atom.kind === 'exists';
    return this.#add(atomKey(atom), { atom, inputs: [], cost: atom.kind === 'matches' ? 20 : 1 });
  }

  and(formulas: readonly Formula[]): Formula {
    const distinct = new Set(formulas);
    distinct.delete(YES);
    const inputs = [...distinct].sort((a, b) => a - b);
    if (inputs.some((input) => input === NO || distinct.has(not(input)))) return NO;
    if (inputs.length < 2) return inputs[0] ?? YES;
    const cost = inputs.reduce((sum, input) => sum + this.gate(nodeOf(input)).cost, 0);
    return this.#add(inputs.join(), { inputs, cost: Math.min(cost, 1e9) });
  }

  or(formulas: readonly Formula[]): Formula {
    return not(this.and(formulas.map(not)));
  }

  choose(test: Formula, then: Formula, otherwise: Formula): Formula {
    if (then === otherwise) return then;
    return this.or([this.and([test, then]), this.and([not(test), otherwise])]);
  }

  /** The nodes that a formula depends on, each after its inputs. `known` ones are left out. */
  cone(formula: Formula, { known, budget }: ConeOptions): number[] {
    const nodes = new Set([nodeOf(formula)]);
    for (const node of nodes) {
      const { inputs } = this.gate(node);
      budget?.spend(SETUP * (1 + inputs.length));
      for (const input of inputs) {
        if (!known?.has(nodeOf(input))) nodes.add(nodeOf(input));
      }
    }
    return [...nodes].sort((a, b) => a - b);
  }

  #add(key: string, gate: Gate): Formula {
    let formula = this.#known.get(key);
    if (formula === undefined) this.#known.set(key, (formula = (this.#gates.push(gate) - 1) * 2));
    return formula;
  }
}
