import type { Condition, Slot, Target } from '../../condition/condition.js';
import { evaluate } from '../../condition/evaluate.js';
import { Evaluation } from '../../condition/evaluation.js';
import { childrenOf, slotsOf } from '../../condition/kinds.js';
import { TRUE } from '../../condition/outcome.js';
import { slotValue } from '../../condition/template.js';
import { conditionFor } from '../../enforcer/policy.js';
import type { RequestContext } from '../context.js';

const negated = new WeakMap<Condition, readonly Slot[]>();

/**
 * A check on a missing property is false, so under `not` it lets an item in. That is right for a
 * document that omits the property, and wrong for a row of which the handler chose some columns.
 * The two look alike, so the answer stays and the app is told.
 *
 * @returns What to call for each item that is let in, if the rule has such a check.
 */
export function watchProjection<Request>(
  each: string,
  { caller, credentials, log }: RequestContext<Request>,
): ((target: Target) => true) | undefined {
  const condition = conditionFor(caller.policy, each);
  let slots = negated.get(condition);
  if (!slots) negated.set(condition, (slots = slotsUnderNot(condition)));
  if (slots.length === 0) return undefined;
  const withoutTarget = new Evaluation(each, credentials, undefined, { context: caller.context });
  withoutTarget.mayAsk = false;
  if (evaluate(condition, withoutTarget) === TRUE) return undefined;

  const unseen = new Set(slots);
  return (target) => {
    for (const slot of unseen) {
      if (slotValue(slot, target) !== undefined) continue;
      unseen.delete(slot);
      log(
        `an item of the list lacks "${slot.name}", which the rule for "${each}" reads under ` +
          '"not", so its absence counts toward letting the item in. If the handler leaves it out, ' +
          'as for "?fields=", keep it in each item or put the filter into the query.',
      );
    }
    return true;
  };
}

function slotsUnderNot(root: Condition): Slot[] {
  const [plain, inverted] = [new Set<Condition>(), new Set<Condition>()];
  const slots = new Map<string, Slot>();
  const queue: [Condition, boolean][] = [[root, false]];
  for (const [node, isNegated] of queue) {
    const seen = isNegated ? inverted : plain;
    // What stands under `on` reads another object.
    if (seen.has(node) || node.kind === 'on') continue;
    seen.add(node);
    if (isNegated) for (const slot of slotsOf(node)) slots.set(slot.name, slot);
    for (const child of childrenOf(node)) queue.push([child, isNegated !== (node.kind === 'not')]);
  }
  return [...slots.values()];
}
