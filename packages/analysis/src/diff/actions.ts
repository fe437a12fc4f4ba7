import { conditionFor, hasExpression } from '@bylaw/core/internal';
import { circumstancesOf, hasExternalCheck, evaluateWitness } from '../solver/witness.js';
import { witnessIn, type Solver } from '../solver/solver.js';
import type { Translator, View } from '../solver/translate.js';
import type { Answer, Witness } from '../solver/types.js';
import { changeOf, isCompat, type DiffSide, type ChangeSubject } from './sides.js';
import type { PolicyChange } from './types.js';

const ANY_OTHER = '(any other action)';

export function diffActions(solver: Solver, before: DiffSide, after: DiffSide): PolicyChange[] {
  const names = new Set([...after.policy.actions.keys(), ...before.policy.actions.keys()]);
  let unnamed = ANY_OTHER;
  while (names.has(unnamed)) unnamed += '*';

  const modes = [before, after].map(({ policy }) => isCompat(policy));
  const compare = (action: string, subject: ChangeSubject, malformed: boolean): PolicyChange[] => {
    const only = (allowing: DiffSide, denying: DiffSide): Answer => {
      const answer = findCall(solver, action, allowing, denying, { malformed });
      if (answer.answer === 'yes' || modes[0] === modes[1]) return answer;
      const bare = findCall(solver, action, allowing, denying, { malformed, target: 'none' });
      return bare.answer === 'no' ? answer : bare;
    };
    return changeOf(subject, only(after, before), only(before, after));
  };
  return [...names, unnamed].flatMap((action) => {
    const subject: ChangeSubject = { action, kind: action === unnamed ? 'default' : 'action' };
    const changes = compare(action, subject, false);
    // In oslo.policy's mode a fault ends the decision, so even the order of checks has a meaning.
    return changes.length === 0 && modes.includes(true) ? compare(action, subject, true) : changes;
  });
}

/** Looks for a call that one side allows and the other denies. */
function findCall(
  solver: Solver,
  action: string,
  allowing: DiffSide,
  denying: DiffSide,
  given: View,
): Answer {
  const conditions = [allowing, denying].map(({ policy }) => conditionFor(policy, action));
  return solver.askInViews(conditions, given, (view) => ({
    formula: (blind) => {
      const [pass, fail] = [allowing, denying].map(({ policy }) => {
        const target = view.target && isCompat(policy) ? 'empty' : view.target;
        return solver.translator({ ...view, target, blind });
      }) as [Translator, Translator];
      return solver.circuit.and([
        pass.allows(conditionFor(allowing.policy, action)),
        fail.denies(conditionFor(denying.policy, action)),
      ]);
    },
    witnessOf: (world) => witnessIn(view, world),
    shows: (witness) =>
      decideAction(allowing, action, witness) === true &&
      decideAction(denying, action, witness) === false,
  }));
}

function decideAction(
  { enforcer, policy }: DiffSide,
  action: string,
  witness: Witness,
): boolean | undefined {
  const { credentials, target } = witness;
  const condition = conditionFor(policy, action);
  if (!hasExternalCheck(condition) && !hasExpression(condition))
    return enforcer.can(action, credentials, target);
  return evaluateWitness(
    condition,
    credentials,
    target ?? policy.absentTarget,
    false,
    circumstancesOf(witness),
  );
}
