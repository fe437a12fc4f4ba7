import { hasExpression, type Condition } from '@bylaw/core/internal';
import { budgetsOf, PAST_BUDGET, type Budget } from './budget.js';
import { Circuit, NO, type Formula } from './circuit.js';
import type { Model, Style } from './model.js';
import { circumstancesOf, evaluateWitness, hasExternalCheck, shrink } from './witness.js';
import { modelsOf } from './search.js';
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
  /** Default: the credentials, the target, and what else expressions read. */
  witnessOf?(world: World): Witness;
  shows(witness: Witness): boolean;
}

export interface Result {
  readonly answer: Answer;
  /** The model of the witness, or one that could not be ruled out. */
  readonly model?: Model;
}

const PLAINEST: Style = { scalar: true, plain: true, json: true };
const STYLES: readonly Style[] = [
  PLAINEST,
  { scalar: false, plain: true, json: true },
  { scalar: false, plain: false, json: true },
];
/** How many models of one style may fail their replay. */
const MOST_TRIES = 24;
const EXTERNAL = 'it depends on a custom or remote check';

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
    const decides = (condition: Condition, witness: Witness): boolean | undefined =>
      evaluateWitness(
        condition,
        witness.credentials,
        witness.target ?? undefined,
        false,
        circumstancesOf(witness),
      );
    return this.askInViews([...pass, ...fail], {}, (view) => ({
      witnessOf: (world) => witnessIn(view, world),
      formula: (blind) => {
        const translator = this.translator({ ...view, blind });
        return this.circuit.and([
          ...pass.map((one) => translator.allows(one)),
          ...fail.map((one) => translator.denies(one)),
        ]);
      },
      shows: (witness) =>
        pass.every((one) => decides(one, witness) === true) &&
        fail.every((one) => decides(one, witness) === false),
    }));
  }

  /**
   * Asks about some conditions. If they have expressions and show nothing, it asks about creates too,
   * unless the view says whether it is one.
   */
  askInViews(
    conditions: readonly Condition[],
    given: View,
    goalIn: (view: View) => SearchGoal,
  ): Answer {
    const hasExpressions = conditions.some(hasExpression);
    // A shape that an older check cannot read may be just the one that an expression asks for.
    const view = { ...given, malformed: given.malformed || hasExpressions };
    const ask = (one: View): Answer => {
      const { answer } = this.ask(goalIn(one));
      const mayAsk =
        answer.answer === 'unknown' &&
        answer.reason !== PAST_BUDGET &&
        hasExpressions &&
        conditions.some(hasExternalCheck);
      return mayAsk ? { answer: 'unknown', reason: EXTERNAL } : answer;
    };
    const answer = ask(view);
    if (answer.answer === 'yes' || view.target || !hasExpressions) return answer;
    if (view.isNew !== undefined) return answer;
    const ofCreate = ask({ ...view, isNew: true });
    return ofCreate.answer === 'yes' || answer.answer === 'no' ? ofCreate : answer;
  }

  translator(view: View): Translator {
    const { serviceRoles, principal, malformed, blind, withoutNext, isNew, target } = view;
    const flags = [serviceRoles, principal, malformed, blind, withoutNext, isNew, view.isPartial];
    const key = [...flags.map(Boolean), target].join();
    let translator = this.#translators.get(key);
    if (!translator)
      this.#translators.set(
        key,
        (translator = new Translator(this.circuit, view, (other) => this.translator(other))),
      );
    return translator;
  }

  /** A model that cannot be ruled out, `none` if it is proved that there is none, or `undefined`. */
  model(formula: Formula, budget = this.budget(), plain = false): Model | 'none' | undefined {
    const models = modelsOf(this.circuit, formula, { scalar: false, plain, json: false }, budget);
    return budget.within(() => models.next().value ?? 'none');
  }

  ask(question: SearchGoal): Result {
    const formula = question.formula(false);
    if (formula === NO) return { answer: { answer: 'no' } };
    const model = this.model(formula);
    if (model === 'none') return { answer: { answer: 'no' } };
    if (!model)
      return this.#smallWitness(question) ?? { answer: { answer: 'unknown', reason: PAST_BUDGET } };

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
    if (model.doubt) {
      // The plainest model has nothing odd that it could do without.
      const plainest = this.model(formula, this.budget(), true);
      const { doubt = model.doubt } = typeof plainest === 'object' ? plainest : model;
      return { answer: { answer: 'unknown', reason: doubt }, model };
    }
    const reason =
      blind !== formula
        ? EXTERNAL
        : model.world()
          ? 'no example was found, and none was ruled out'
          : 'it depends on patterns that cannot be compared';
    return { answer: { answer: 'unknown', reason }, model };
  }

  /** Quantifiers can ask a proof for more items than the budget allows, where a few show a witness. */
  #smallWitness(question: SearchGoal): Result | null | undefined {
    const { circuit } = this;
    if (!circuit.hasQuantifier) return undefined;
    const budget = this.budget();
    return budget.within(() =>
      firstWitness(question, modelsOf(circuit, question.formula(true), PLAINEST, budget), budget),
    );
  }
}

/** The call that a world stands for in a view. */
export function witnessIn(view: View, { credentials, target, circumstances }: World): Witness {
  return {
    credentials,
    target: view.target ? null : target,
    ...circumstances,
    ...(view.isNew && { isNew: true }),
  };
}

function firstWitness(
  question: SearchGoal,
  models: Iterable<Model>,
  budget: Budget,
): Result | null {
  let tries = 0;
  for (const model of models) {
    const world = model.world();
    const found = world && (question.witnessOf?.(world) ?? witnessIn({}, world));
    if (found && question.shows(found)) {
      const witness = shrink(found, (smaller) => question.shows(smaller), budget, world.isRead);
      return { answer: { answer: 'yes', witness }, model };
    }
    if (++tries >= MOST_TRIES) break;
  }
  return null;
}
