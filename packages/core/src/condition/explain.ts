import { isObject, lookup } from '../base/lookup.js';
import type { Condition, Location, OnCondition, QuantifierCondition } from './condition.js';
import { scopeOf, valuesAt } from './credentials.js';
import { describeUnreadable } from './describe-unreadable.js';
import { evaluate } from './evaluate.js';
import type { Evaluation, ExternalAnswer } from './evaluation.js';
import { tellingItems, valueFacts } from './expression/explain.js';
import { MOST_VISITS, NOT_GIVEN } from './expression/inputs.js';
import { readList, readObject } from './expression/read.js';
import { formatValue } from './format-value.js';
import { childrenOf, credentialPathsOf, isExternal, isScope, labelOf, slotsOf } from './kinds.js';
import { ABORT, FALSE, TRUE, WAITING, type Outcome } from './outcome.js';
import { slotValue } from './template.js';
import { textOf } from './text.js';

/** One step of a decision. */
export interface ExplanationNode {
  /** The check as it was written, the operator, or `rule:` and a name. */
  readonly text: string;
  readonly result: 'pass' | 'fail' | 'unknown' | 'error';
  /** The values that were compared, or why there is no answer. */
  readonly detail?: string;
  readonly location?: Location;
  readonly children: readonly ExplanationNode[];
}

/** What stands under a node, and what its detail says of that. */
interface Below {
  readonly children: ExplanationNode[];
  readonly facts: string[];
}

/** Lists and relations multiply each other, so only this many of their items are written out. */
const MOST_SCOPES = 500;

/** Describes a condition as the evaluator sees it. A rule is written out only where it first occurs. */
export function explainCondition(condition: Condition, evaluation: Evaluation): ExplanationNode {
  return new Explainer(evaluation).explain(condition, new Set());
}

class Explainer {
  #scopes = 0;

  constructor(readonly evaluation: Evaluation) {}

  /** `shown` holds the rules that have been written out for the present target. */
  explain(condition: Condition, shown: Set<Condition>): ExplanationNode {
    const { evaluation } = this;
    // What it noted may be about another item. An external check notes only when it is asked.
    if (!isExternal(condition)) evaluation.unreadable?.delete(condition);
    const outcome = evaluate(condition, evaluation);
    const isPastLimit = evaluation.visited > MOST_VISITS;
    const repeated = shown.has(condition);
    if (condition.kind === 'rule') shown.add(condition);
    const own = repeated ? ['as above'] : detailsOf(condition, outcome, evaluation);
    const { children, facts }: Below = isScope(condition)
      ? this.#scope(condition, shown, isPastLimit)
      : { children: [], facts: [] };
    // A loop, since rules can be nested nearly as deep as the stack.
    for (const child of repeated || isScope(condition) ? [] : childrenOf(condition))
      children.push(this.explain(child, shown));
    const detail = [...own, ...facts].join(', ');
    return {
      text: labelOf(condition),
      result: resultOf(outcome),
      ...(detail ? { detail } : {}),
      ...(condition.kind === 'rule' && condition.location ? { location: condition.location } : {}),
      children,
    };
  }

  #scope(
    condition: OnCondition | QuantifierCondition,
    shown: Set<Condition>,
    isPastLimit: boolean,
  ): Below {
    if (isPastLimit) {
      const isSaid = this.evaluation.unreadable?.has(condition);
      return { children: [], facts: isSaid ? [] : ['it visits more items than a decision may'] };
    }
    if (this.#scopes >= MOST_SCOPES) return { children: [], facts: ['not written out'] };
    return condition.kind === 'on' ? this.#related(condition) : this.#items(condition, shown);
  }

  #related(node: OnCondition): Below {
    const { evaluation } = this;
    const object = readObject(node.path, evaluation);
    evaluation.settle(node, false);
    if (!object) return { children: [], facts: [] };
    this.#scopes += 1;
    const rule = evaluation.withTarget(node, object, () => this.explain(node.condition, new Set()));
    return { children: [rule], facts: [] };
  }

  #items(node: QuantifierCondition, shown: Set<Condition>): Below {
    const { evaluation } = this;
    const { name, list, condition } = node;
    const lacksTarget = list.root === 'target' && evaluation.startOf(list) === NOT_GIVEN;
    const items = readList(list, evaluation);
    evaluation.settle(node, false);
    if (!items) return { children: [], facts: lacksTarget ? ['there is no target'] : [] };
    const at = <T>(index: number, work: () => T): T =>
      evaluation.withItem(node, index, items[index], work);
    const { indexes, fact } = tellingItems(node, items.length, (index) =>
      at(index, () => evaluate(condition, evaluation)),
    );
    this.#scopes += indexes.length;
    const children = indexes.map((index): ExplanationNode => {
      const child = at(index, () => this.explain(condition, shown));
      return { text: `${name} is ${list.text}[${index}]`, result: child.result, children: [child] };
    });
    return { children, facts: [fact] };
  }
}

function resultOf(outcome: Outcome): ExplanationNode['result'] {
  if (outcome === TRUE) return 'pass';
  if (outcome === FALSE) return 'fail';
  return outcome === ABORT ? 'error' : 'unknown';
}

function detailsOf(condition: Condition, outcome: Outcome, evaluation: Evaluation): string[] {
  const isOpen = outcome !== TRUE && outcome !== FALSE;
  const unreadable = (isOpen && evaluation.unreadable?.get(condition)?.values) || [];
  return [
    ...factsOf(condition, outcome, evaluation),
    ...unreadable.map(
      (found) =>
        `${found.problem === 'limit' ? 'denied' : 'unknown'} since ${describeUnreadable(found).reason}`,
    ),
  ];
}

/** What a node saw. */
function factsOf(condition: Condition, outcome: Outcome, evaluation: Evaluation): string[] {
  const { credentials } = evaluation;
  const read = [...credentialFacts(condition, evaluation), ...slotFacts(condition, evaluation)];
  switch (condition.kind) {
    case 'fault':
      return [condition.reason];
    case 'scope':
      return evaluation.unreadable?.has(condition)
        ? []
        : [`caller's scope is ${scopeOf(credentials)}`];
    case 'role':
      return [`caller's roles are ${formatValue(lookup(credentials, 'roles'))}`, ...read];
    case 'custom':
    case 'remote':
      return [
        ...read,
        ...answerFacts(evaluation.answers?.get(evaluation.keyOf(condition)), outcome),
      ];
    case 'test':
    case 'on':
      return valueFacts(condition, evaluation);
    case 'some':
    case 'every':
    case 'constant':
    case 'and':
    case 'or':
    case 'not':
    case 'rule':
    case 'credential':
    case 'pattern':
    case 'target':
    case 'compare':
    case 'property':
    case 'present':
    case 'same':
      return read;
  }
}

function answerFacts(answer: ExternalAnswer | undefined, outcome: Outcome): string[] {
  if (answer === undefined) return ['not asked'];
  if (outcome & WAITING) return ['not asked, since it is asynchronous'];
  return 'failure' in answer ? [`it failed: ${messageOf(answer.failure)}`] : [];
}

function credentialFacts(check: Condition, { credentials }: Evaluation): string[] {
  return credentialPathsOf(check).map((credential) => {
    const values = valuesAt(credentials, credential);
    const name = [credential.names[0], ...credential.path].join('.');
    return `caller's ${name} is ${formatValue(values.length > 1 ? values : values[0])}`;
  });
}

function slotFacts(check: Condition, { target }: Evaluation): string[] {
  const slots = slotsOf(check);
  if (target === undefined) return slots.length > 0 ? ['there is no target'] : [];
  return slots.map((slot) => `target's ${slot.name} is ${formatValue(slotValue(slot, target))}`);
}

export function messageOf(error: unknown): string {
  const message = isObject(error) ? lookup(error, 'message') : error;
  return textOf(message) ?? 'no reason given';
}
