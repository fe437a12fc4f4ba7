import { isObject, isThenable, itemsOf } from '../../base/lookup.js';
import { describeType } from '../describe-type.js';
import { OPERATORS, orderOf } from '../operators.js';
import { claimsKeyOf } from '../token.js';
import { MOST_VISITS, type Obstacle } from './inputs.js';
import type { Path, Test } from './syntax.js';
import { isDate, isNumber } from './values.js';

/** A path that leaves an expression unknown. */
export interface UnreadablePath {
  readonly side: 'expression';
  /** The path as the rule has it. */
  readonly name: string;
  readonly path: Path;
  /** `next` is for a decision that has none. */
  readonly problem: Obstacle | 'next';
  /** The path's value, and the one that it is compared with. */
  readonly values: readonly unknown[];
  /** Absent for the path of `some`, `every` and `on`. */
  readonly test: Test | undefined;
}

const WHERE_TO_ADD = {
  caller: 'Add it to the credentials',
  context: 'Pass it in the context',
  target: 'Select or load it in the query, or in a create have the route\'s "target" give it',
  next: 'Select it in the query, or have the client send it',
};

/** Why a path leaves an expression unknown, and what to do about it. Neither holds a value. */
export function describePath(found: UnreadablePath): { reason: string; fix: string } {
  const { name, path, problem, values, test } = found;
  const [value] = values;
  const kind = describeKind(value);
  const unlessPromise = (fix: string): string => (isThenable(value) ? 'Await it first.' : fix);
  switch (problem) {
    case 'missing':
      return {
        reason: `${name} is ${value === null ? 'null' : 'missing'}`,
        fix: `${WHERE_TO_ADD[path.root]}, or correct the name. Only if it may really be absent, write ${name}? in the rule: it then counts as null, which passes "not" and "!=".`,
      };
    case 'unloaded': {
      const key = path.root === 'caller' && isObject(value) && claimsKeyOf(value);
      if (!key) return { reason: `${name} was not loaded`, fix: 'Select or load it in the query.' };
      return {
        reason: `${name} is sought in a whole token, which has its claims under "${key}"`,
        fix: `Pass credentialsFromClaims(token.${key}), in an adapter from the option "credentials".`,
      };
    }
    case 'path':
      return { reason: `${name} runs through ${kind}`, fix: unlessPromise(pathFix(found)) };
    case 'shape':
      return {
        reason: `${name} ${test?.form === 'member' && test.list === path ? 'holds' : 'is'} ${kind}, which cannot be compared`,
        fix: unlessPromise(shapeFix(found)),
      };
    case 'list':
      return {
        reason: `${name} is ${kind}, and not a list`,
        fix: 'Pass an array, or compare a single value with "==".',
      };
    case 'object':
      return {
        reason: `${name} is ${kind}, and "on" takes an object`,
        fix: itemsOf(value)
          ? `Write: some item in ${name} (rule:... on item).`
          : 'Load the related object in place of its id.',
      };
    case 'kinds':
      return describeKinds(found);
    case 'normalized':
      return {
        reason: `${name} differs from the other side only in case, accents, spaces or how a numeral is written, which a database may ignore`,
        fix: 'Have the client send the value as the rule or the stored object spells it.',
      };
    case 'create':
      return {
        reason: `${name} is compared with the target, and a create has no stored object`,
        fix: 'Give the create a rule of its own.',
      };
    case 'next':
      return {
        reason: 'this decision has no "next"',
        fix:
          'Pass { next } when you ask, or --next to the command. A guard supplies it only for a write to a resource, and ' +
          'a filter, a rule under "on" and a protection of a stored object have none.',
      };
    case 'limit':
      return {
        reason: `the decision visits more than ${MOST_VISITS.toLocaleString('en-US')} items, at ${name}`,
        fix: 'Load only the items that concern the caller, or ask the database in a custom check.',
      };
  }
}

function pathFix({ path, values: [value] }: UnreadablePath): string {
  if (typeof value === 'symbol') return WITHHELD_FIX;
  if (!itemsOf(value)) return 'Load the object that belongs there, or change the path.';
  return path.steps.at(-1) === 'length'
    ? 'A rule cannot count. To ask whether a list has items, write: some item in list (@).'
    : `Only the right of "in" may run through a list. Write: value in ${path.text}, or use "some".`;
}

const WITHHELD_FIX =
  'Compare a plain column, such as the foreign key of a relation, and have the client send it under its name and in its type. Read what no write changes from target, and list stored JSON in "core".';

function shapeFix({ name, values: [value] }: UnreadablePath): string {
  if (typeof value === 'symbol') return WITHHELD_FIX;
  if (typeof value === 'function') return 'Make the method a getter.';
  if (itemsOf(value)) return `To search a list, write: value in ${name}.`;
  return describeType(value) === 'an object'
    ? `Name one of its properties, such as ${name}.id.`
    : 'Load it, and pass text, a number, a boolean, a Date or a list.';
}

function describeKinds({ name, values, test }: UnreadablePath): { reason: string; fix: string } {
  const [value, other] = values;
  const operator = test?.form === 'compare' ? test.operator : '==';
  const { takes } = OPERATORS[operator];
  const reason = `${name} is ${describeKind(value)} and the other side is ${describeKind(other)}, but "${operator}" takes ${takes}`;
  if (value === null) {
    return {
      reason,
      fix: `Say what null means first: ${name} != null and ..., or ${name} == null or ...`,
    };
  }
  const fix = values.some(isTime)
    ? 'Pass a time as a Date, or as ISO text with its zone, such as 2030-06-01T12:00:00Z.'
    : 'Convert the value before you ask, or correct the rule.';
  return { reason, fix };
}

function describeKind(value: unknown): string {
  if (isNumber(value) && Number.isFinite(Number(value))) return 'a number';
  return isTime(value) ? 'a time' : describeType(value);
}

function isTime(value: unknown): boolean {
  if (isDate(value)) return !Number.isNaN(value.getTime());
  return typeof value === 'string' && orderOf(value, new Date(0)) !== undefined;
}
