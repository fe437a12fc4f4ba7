import { isObject, isThenable, itemsOf } from '../base/lookup.js';
import { ormOf } from '../base/orms.js';
import { describeType } from './describe-type.js';
import { describePath, type UnreadablePath } from './expression/describe.js';
import type { Unreadable } from './unreadable.js';

/** Why a value leaves a check unknown, and what to do about it. Neither holds the value itself. */
export function describeUnreadable(found: Unreadable | UnreadablePath): {
  reason: string;
  fix: string;
} {
  if (found.side === 'expression') return describePath(found);
  const { side, name, problem, value } = found;
  const place = `the ${side}'s ${name}`;
  const kind = describeType(value);
  const unlessPromise = (fix: string): string => (isThenable(value) ? 'Await it first.' : fix);
  switch (problem) {
    case 'value':
      return {
        reason: `${place} is ${kind}, which cannot be compared`,
        fix: unlessPromise(comparisonFix(found)),
      };
    case 'path':
      if (isObject(value) && ormOf(value)) {
        return {
          reason: `${place} was not loaded`,
          fix: 'Load the relation, and select that property of it.',
        };
      }
      return {
        reason: `the path ${name} runs through ${kind} in the ${side === 'caller' ? 'credentials' : side}`,
        fix: unlessPromise(
          itemsOf(value) ? LIST_FIX : 'Load the object that belongs there, or change the path.',
        ),
      };
    case 'number':
      return {
        reason: `${place} is ${kind}, where the slot takes a finite number`,
        fix: unlessPromise(`Pass a number, or write %(${name})s.`),
      };
    case 'id':
      return {
        reason: `${place} is ${kind}, where statements take one id`,
        fix: unlessPromise('Pass text or a number.'),
      };
    case 'roles':
      return {
        reason: `${place} ${name === 'role' ? 'holds' : 'hold'} ${kind} in place of a role's name`,
        fix: unlessPromise(
          `Pass the names as a list of strings in "${name === 'role' ? 'roles' : name}".`,
        ),
      };
    case 'role':
      return {
        reason: 'the caller has "role" and no "roles"',
        fix:
          'Only "roles" is read, so pass { ...user, roles: [user.role].flat() }, ' +
          "or for a token, credentialsFromClaims(claims, { roles: 'role' }).",
      };
    case 'token':
      return {
        reason: `the credentials are a whole token, with its claims under "${name}"`,
        fix: `Pass credentialsFromClaims(token.${name}), in an adapter from the option "credentials".`,
      };
    case 'mapping':
      return {
        reason: `the mapping of ${place} runs through ${kind} in the claims`,
        fix: 'Give credentialsFromClaims the path that the token has.',
      };
  }
}

const LIST_FIX =
  'Pass one value there. To search a list, write an expression such as caller.id in target.editors.';

function comparisonFix({ side, name, value }: Unreadable): string {
  if (itemsOf(value)) return side === 'caller' ? 'Flatten the list.' : LIST_FIX;
  return describeType(value) === 'an object'
    ? `Pass its id, or name one of its properties in the rule, such as ${name}.id.`
    : 'Pass text, a number, a boolean or null.';
}
