import type { Condition } from '@bylaw/core/internal';
import { budgetsOf, PAST_BUDGET, type Budget } from './budget.js';
import { Circuit, NO, type Formula } from './circuit.js';
import { evaluateWitness, shrink } from './witness.js';
import { modelsOf, type Model, type Style } from './search.js';
import { Translator, type View } from './translate.js';
import type { AnalysisOptions, Answer, Witness } from './types.js';
import type { World } from './world.js';

/** One caller and one target must do all of this at once. */
export interface Query {
  /** Conditions that must allow. */
  readonly pass?: readonly Condition[];
  /** Conditions that must not allow: false, unknown or aborted. */
  readonly fail?: readonly Condition[];
}

/** Something to find, as a formula and as a test of the real thing. */
export interface SearchGoal {
  /** `blind` is for a witness, which may not depend on custom and remote checks. */
  formula(blind: boolean): Formula;
  /** Default: the credentials and the target. */
  witnessOf?(world: World): Witness;
  shows(witness: Witness): boolean;
}

export interface Result {
  readonly answer: Answer;
  /** The model of the witness, or one that could not be ruled out. */
  readonly model?: Model;
}

const STYLES: readonly Style[] = [
  { scalar: true, plain: true },
  { scalar: false, plain: true },
  { scalar: false, plain: false },
];
/** How many models of one style may fail their replay. */
const MOST_TRIES = 24;

/** Answers questions about conditions. It remembers their translation, so keep one for a job. */
export class Solver {
  readonly circuit = new Circuit();
  readonly #translators = new Map<string, Translator>();
  /** A budget for one more search. All of them draw on that of the job. */
  readonly budget: () => Budget;

  constructor(options: AnalysisOptions = {}) {
    this.budget = budgetsOf(options.budget);
  }

  /** Whether some caller and target fit the query. */
  find({ pass = [], fail = [] }: Query): Answer {
    const decides = (condition: Condition, { credentials, target }: Witness): boolean | undefined =>
      evaluateWitness(condition, credentials, target ?? undefined);
    return this.ask({
      formula: (blind) => {
        const translator = this.translator({ blind });
        return this.circuit.and([
          ...pass.map((one) => translator.allows(one)),
          ...fail.map((one) => translator.denies(one)),
        ]);
      },
      shows: (witness) =>
        pass.every((one) => decides(one, witness) === true) &&
        fail.every((one) => decides(one, witness) === false),
    }).answer;
  }

  translator(view: View): Translator {
    const { serviceRoles, principal, malformed, blind, target } = view;
    const key = [...[serviceRoles, principal, malformed, blind].map(Boolean), target].join();
    let translator = this.#translators.get(key);
    if (!translator) this.#translators.set(key, (translator = new Translator(this.circuit, view)));
    return translator;
  }

  /** A model that cannot be ruled out, `none` if it is proved that there is none, or `undefined`. */
  model(formula: Formula, budget = this.budget(), plain = false): Model | 'none' | undefined {
    const models = modelsOf(this.circuit, formula, { scalar: false, plain }, budget);
    return budget.within(() => models.next().value ?? 'none');
  }

  ask(question: SearchGoal): Result {
    const formula = question.formula(false);
    if (formula === NO) return { answer: { answer: 'no' } };
    const model = this.model(formula);
    if (model === 'none') return { answer: { answer: 'no' } };
    if (!model) return { answer: { answer: 'unknown', reason: PAST_BUDGET } };

    const blind = question.formula(true);
    let isSpent = false;
    for (const style of STYLES) {
      const budget = this.budget();
      const result = budget.within(() =>
        firstWitness(question, modelsOf(this.circuit, blind, style, budget), budget),
      );
      if (result) return result;
      isSpent = result === undefined;
    }
    if (isSpent) return { answer: { answer: 'unknown', reason: PAST_BUDGET }, model };
    const reason =
      blind !== formula
        ? 'it depends on a custom or remote check'
        : model.world()
          ? 'no example was found, and none was ruled out'
          : 'it depends on patterns that cannot be compared';
    return { answer: { answer: 'unknown', reason }, model };
  }
}

function firstWitness(
  question: SearchGoal,
  models: Iterable<Model>,
  budget: Budget,
): Result | null {
  let tries = 0;
  for (const model of models) {
    const world = model.world();
    const found =
      world &&
      (question.witnessOf?.(world) ?? { credentials: world.credentials, target: world.target });
    if (found && question.shows(found)) {
      const witness = shrink(found, (smaller) => question.shows(smaller), budget);
      return { answer: { answer: 'yes', witness }, model };
    }
    if (++tries >= MOST_TRIES) break;
  }
  return null;
}
