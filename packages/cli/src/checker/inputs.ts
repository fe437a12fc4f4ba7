import { Failure } from '../failure.js';
import { isData, type Data } from '../input/data.js';

/** The credentials that oslopolicy-checker makes of a token: the token itself, and a few names. */
export function checkerCredentials(body: Data, isAdmin: boolean, file: string): Data {
  const field = (value: unknown, name: string, what: string): unknown => {
    if (isData(value) && Object.hasOwn(value, name)) return value[name];
    throw new Failure(`${file} is not a Keystone v3 token: ${what} has no "${name}".`);
  };
  const token = field(body, 'token', 'it');
  const roles = field(token, 'roles', '"token"');
  if (!isData(token) || !Array.isArray(roles)) {
    throw new Failure(`${file} is not a Keystone v3 token: "token.roles" is no list.`);
  }
  return {
    ...token,
    roles: roles.map((role) => field(role, 'name', 'a role')),
    user_id: field(token.user, 'id', '"token.user"'),
    ...(isTruthyJson(token.project) && {
      project_id: field(token.project, 'id', '"token.project"'),
    }),
    ...(isTruthyJson(token.system) && { system_scope: 'all' }),
    is_admin: isAdmin,
  };
}

/** Its target: the given one with dotted keys in place of nesting, or else the caller's own ids. */
export function checkerTarget(given: Data | undefined, { user_id, project_id }: Data): Data {
  if (given) return Object.fromEntries(flatEntries(given, ''));
  return isTruthyJson(project_id) ? { user_id, project_id } : { user_id };
}

function flatEntries(data: Data, parent: string): [string, unknown][] {
  return Object.entries(data).flatMap(([name, value]) => {
    const key = parent === '' ? name : `${parent}.${name}`;
    return isData(value) ? flatEntries(value, key) : [[key, value] as [string, unknown]];
  });
}

/** Python's truth. */
function isTruthyJson(value: unknown): boolean {
  return typeof value === 'object' && value !== null
    ? Object.keys(value).length > 0
    : Boolean(value);
}
