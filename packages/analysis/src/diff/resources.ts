import type { Resource } from '@bylaw/core';
import {
  conditionOfNeed,
  evaluationOfNeed,
  guardedQuestionsOf,
  kindsOf,
  type ActionNeed,
  type Condition,
  type Path,
  type PropertyQuestion,
} from '@bylaw/core/internal';
import { AliasResolver } from '../resources/aliases.js';
import type { Formula } from '../solver/circuit.js';
import { witnessIn, type Solver } from '../solver/solver.js';
import type { View } from '../solver/translate.js';
import type { Answer, Witness } from '../solver/types.js';
import { circumstancesOf, decideOffline } from '../solver/witness.js';
import { asStored, namesRead, type NamesRead } from './resource-witness.js';
import { changeOf, isCompat, type DiffSide } from './sides.js';
import type { PolicyChange } from './types.js';

/** One side's rules for a question. */
interface SideRules extends DiffSide {
  /** Each has its aliases resolved. */
  readonly rules: readonly { readonly need: ActionNeed; readonly condition: Condition }[];
}

/** Compares who may read, create and write each guarded property, and is sent each related object. */
export function diffResources(
  solver: Solver,
  before: DiffSide,
  after: DiffSide,
  resources: readonly Resource[],
): PolicyChange[] {
  const aliases = new AliasResolver();
  const questions = resources
    .flatMap(guardedQuestionsOf)
    .filter(({ needs, refusal }) => refusal === undefined && needs.length > 0);
  return questions.flatMap((question) => {
    const { label, owner, path, use, needs, target } = question;
    const rulesOf = (side: DiffSide): SideRules => ({
      ...side,
      rules: needs.map((need) => ({
        need,
        condition: aliases.resolve(conditionOfNeed(side.policy, need), target),
      })),
    });
    const [old, now] = [rulesOf(before), rulesOf(after)];
    const compare = (malformed: boolean): PolicyChange[] =>
      changeOf(
        { action: label, kind: 'resource', resource: owner.name, path, use },
        findRequest(solver, question, now, old, malformed),
        findRequest(solver, question, old, now, malformed),
      );
    const changes = compare(false);
    // In oslo.policy's mode a fault ends the decision, so even the order of checks has a meaning.
    const hasCompat = isCompat(before.policy) || isCompat(after.policy);
    return changes.length === 0 && hasCompat ? compare(true) : changes;
  });
}

/** Looks for a caller and an object for which one side passes every rule, and the other does not. */
function findRequest(
  solver: Solver,
  question: PropertyQuestion,
  allowing: SideRules,
  denying: SideRules,
  malformed: boolean,
): Answer {
  const c = solver.circuit;
  const rules = [...allowing.rules, ...denying.rules];
  const read = namesRead(rules);
  const ruledOut = impossibleWrites(question, read);
  const stored = (witness: Witness): Witness => asStored(question, read, witness);
  const conditions = rules.map(({ condition }) => condition);
  const given = { malformed, isNew: question.use === 'create' };
  const answer = solver.askInViews(conditions, given, (view) => ({
    formula: (blind) => {
      const each = (side: SideRules, verdict: 'allows' | 'denies'): Formula[] =>
        side.rules.map(({ need, condition }) =>
          solver.translator({ ...view, ...viewOf(need), blind })[verdict](condition),
        );
      return c.and([
        ...each(allowing, 'allows'),
        c.or(each(denying, 'denies')),
        ...ruledOut.map((test) => solver.translator({ ...view, blind }).denies(test)),
      ]);
    },
    witnessOf: (world) => witnessIn(view, world),
    shows: (found) => {
      const witness = stored(found);
      return (
        decide(allowing, question, witness) === true && decide(denying, question, witness) === false
      );
    },
  }));
  return answer.answer === 'yes' ? { ...answer, witness: stored(answer.witness) } : answer;
}

function viewOf({ askedAs }: ActionNeed): View {
  return askedAs === 'read' ? { isPartial: true, withoutNext: true } : {};
}

/** Tests that no write of a property passes: it changes that property, and no read-only one. */
function impossibleWrites({ owner, steps }: PropertyQuestion, read: NamesRead): Condition[] {
  const isFixed = (name: string): boolean => kindsOf(owner)(name) === 'readOnly';
  const fixed = [...read.next].filter(isFixed).map((name) => unchanged([name], true));
  if (!read.next.has(steps[0] ?? '')) return fixed;
  return [...fixed, ...steps.map((_, index) => unchanged(steps.slice(0, index + 1), false))];
}

function unchanged(steps: readonly string[], negated: boolean): Condition {
  const pathAt = (root: 'next' | 'target'): Path => {
    return { kind: 'path', text: [root, ...steps].join('.'), root, steps, isOptional: false };
  };
  const [next, target] = [pathAt('next'), pathAt('target')];
  const text = `${next.text} ${negated ? '!=' : '=='} ${target.text}`;
  return { kind: 'test', form: 'unchanged', negated, next, target, text };
}

/** Replays the rules as they are written, on what the resource makes of the stored object. */
function decide(
  { policy }: DiffSide,
  { target, needs }: PropertyQuestion,
  witness: Witness,
): boolean | undefined {
  const { context, next } = circumstancesOf(witness);
  const request = { credentials: witness.credentials, stored: witness.target ?? {}, next, context };
  const each = needs.map((need) => {
    const condition = conditionOfNeed(policy, need);
    return decideOffline(condition, evaluationOfNeed(target, need, condition, request));
  });
  if (each.includes(false)) return false;
  return each.includes(undefined) ? undefined : true;
}
