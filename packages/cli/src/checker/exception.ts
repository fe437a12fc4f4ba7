import {
  ABORT,
  childrenOf,
  credentialPathsOf,
  evaluate,
  explainCondition,
  isConnective,
  labelOf,
  slotsOf,
  type Condition,
  type CredentialPath,
  type Evaluation,
} from '@bylaw/core/internal';
import { isData, type Data } from '../input/data.js';

/** A rule as oslo.policy prints it. */
export function printedRule(condition: Condition): string {
  if (condition.kind === 'constant') return condition.value ? '@' : '!';
  if (!isConnective(condition)) return labelOf(condition);
  switch (condition.kind) {
    case 'and':
    case 'or':
      return `(${condition.conditions.map(printedRule).join(` ${condition.kind} `)})`;
    case 'not':
      return `not ${printedRule(condition.condition)}`;
  }
}

/** Why a decision was aborted: in Python 3.11's words where a value has the wrong type. */
export function exceptionText(condition: Condition, evaluation: Evaluation): string {
  const inner = childrenOf(condition).find((child) => evaluate(child, evaluation) === ABORT);
  if (inner) return exceptionText(inner, evaluation);

  const [credentials, target] = [evaluation.credentials as Data, evaluation.target as Data];
  const slot = slotsOf(condition).find(
    ({ name, format }) => format === 'integer' && !NUMBERS.includes(typeName(target[name])),
  );
  if (slot) return `%d format: a real number is required, not ${typeName(target[slot.name])}`;
  const role =
    condition.kind === 'role' &&
    (credentials.roles as unknown[]).map(typeName).find((type) => type !== 'str');
  if (role) return `'${role}' object has no attribute 'lower'`;
  const [blocked] = credentialPathsOf(condition).flatMap(
    (one) => blockedAt(credentials, one) ?? [],
  );
  if (blocked === 'str') return "string indices must be integers, not 'str'";
  if (blocked === 'list') return 'list indices must be integers or slices, not str';
  if (blocked) return `'${blocked}' object is not subscriptable`;
  const { text, detail } = explainCondition(condition, evaluation);
  return `cannot evaluate ${text}${detail ? `: ${detail}` : ''}`;
}

const NUMBERS = ['int', 'float', 'bool'];

/** The type of the first value along a path that has no names to go on by. */
function blockedAt(credentials: Data, { names, path }: CredentialPath): string | undefined {
  const walk = (value: unknown, [name, ...rest]: readonly string[]): string[] => {
    if (name === undefined) return [];
    if (!isData(value)) return [typeName(value)];
    return Object.hasOwn(value, name) ? [value[name]].flat().flatMap((one) => walk(one, rest)) : [];
  };
  return walk(credentials, [...names.slice(0, 1), ...path])[0];
}

function typeName(value: unknown): string {
  if (value === null) return 'NoneType';
  if (typeof value === 'string') return 'str';
  if (typeof value === 'boolean') return 'bool';
  if (typeof value === 'object') return Array.isArray(value) ? 'list' : 'dict';
  return typeof value === 'bigint' || Number.isInteger(value) ? 'int' : 'float';
}
