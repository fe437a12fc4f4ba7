import type { OnCondition, QuantifierCondition, TestCondition } from '../condition.js';
import type { Evaluation } from '../evaluation.js';
import { formatValue } from '../format-value.js';
import { FALSE, TRUE, type Outcome } from '../outcome.js';
import { NOT_GIVEN, type Inputs } from './inputs.js';
import { readMembers, readPath } from './read.js';
import { operandsOf, type Operand, type Path } from './syntax.js';
import type { Value } from './values.js';

/** How many of a list's values, and of the items that did not match, an explanation shows. */
const [MOST_VALUES, MOST_ITEMS] = [10, 5];

/** The values that a test or an `on` saw. Those that it could not read have their own reason. */
export function valueFacts(check: TestCondition | OnCondition, evaluation: Evaluation): string[] {
  const inputs: Inputs = {
    startOf: (path) => evaluation.startOf(path),
    now: () => evaluation.now(),
    isNew: evaluation.isNew,
    visit: () => true,
    note() {},
  };
  const list = check.kind === 'test' && check.form === 'member' ? check.list : undefined;
  const operands = check.kind === 'test' ? operandsOf(check) : [check.path];
  const facts = operands.flatMap((one) => factOf(one, one === list, inputs) ?? []);
  evaluation.settle(check, false);
  return [...new Set(facts)];
}

function factOf(operand: Operand, isList: boolean, inputs: Inputs): string | undefined {
  if (operand.kind === 'constant') return undefined;
  if (operand.kind === 'now') return `now is ${formatValue(new Date(inputs.now()))}`;
  if (inputs.startOf(operand) === NOT_GIVEN)
    return operand.root === 'target' ? 'there is no target' : undefined;
  if (isList) return membersFact(operand, inputs);
  const value = readPath(operand, inputs, true);
  return value === undefined ? undefined : `${operand.text} is ${formatValue(value, MOST_VALUES)}`;
}

function membersFact(list: Path, inputs: Inputs): string | undefined {
  const members: (Value | undefined)[] = [];
  readMembers(list, inputs, true, (one) => members.push(one) > MOST_VALUES);
  if (members.length > 0 && members.every((one) => one === undefined)) return undefined;
  const shown = members.slice(0, MOST_VALUES).map((one) => formatValue(one, 0));
  return `${list.text} is [${[...shown, ...(members.length > MOST_VALUES ? ['...'] : [])].join(', ')}]`;
}

/** Which items tell why a `some` or an `every` came out as it did, given the outcome of each. */
export function tellingItems(
  { kind, list }: QuantifierCondition,
  count: number,
  outcomeAt: (index: number) => Outcome,
): { indexes: number[]; fact: string } {
  if (count === 0) return { indexes: [], fact: `${list.text} is empty` };
  const [deciding, neutral] = kind === 'some' ? [TRUE, FALSE] : [FALSE, TRUE];
  const [open, others]: [number[], number[]] = [[], []];
  for (let index = 0; index < count; index += 1) {
    const outcome = outcomeAt(index);
    if (outcome === deciding) {
      const fact = `${list.text}[${index}] ${kind === 'some' ? 'matches' : 'does not match'}`;
      return { indexes: [index], fact };
    }
    (outcome === neutral ? others : open).push(index);
  }
  const indexes = [...open, ...others].slice(0, MOST_ITEMS).sort((a, b) => a - b);
  const items = count === 1 ? '1 item' : `${count} items`;
  const verdict =
    open.length > 0
      ? `the answer is open for ${open.length}`
      : { some: 'none matches', every: 'all match' }[kind];
  const shown = indexes.length < count ? `, ${indexes.length} are shown` : '';
  return { indexes, fact: `${list.text} has ${items}, ${verdict}${shown}` };
}
