import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareApi } from '../src/release/compare-api.js';
import { RECORDS } from '../src/release/records.js';

const RECORD = readFileSync(join(RECORDS, '0.0.0/api.json'), 'utf8');

/** In a package, from where `start` first stands, the first `from` becomes `to`. */
type Edit = [folder: string, start: string, from: string | RegExp, to: string];

/** The released API of core and of these packages. The others would only take time. */
function released(...folders: string[]) {
  const api = JSON.parse(RECORD);
  const isLeftOut = (file: string) => !['core', ...folders].includes(file.split('/')[0]);
  for (const file of Object.keys(api.files).filter(isLeftOut))
    Reflect.deleteProperty(api.files, file);
  for (const [name, { types }] of Object.entries(api.entries)) {
    if (isLeftOut(types)) Reflect.deleteProperty(api.entries, name);
  }
  return api;
}

function breaksOf(...edits: Edit[]): string[] {
  const folders = edits.map(([folder]) => folder);
  const api = released(...folders);
  for (const [folder, start, from, to] of edits) {
    const file = Object.keys(api.files).find(
      (name) => name.startsWith(`${folder}/`) && api.files[name].join('\n').includes(start),
    );
    expect(file, start).toBeDefined();
    const text = api.files[file].join('\n');
    const at = text.indexOf(start);
    const edited = text.slice(0, at) + text.slice(at).replace(from, to);
    expect(edited === text, `${String(from)} is not in ${start}`).toBe(false);
    api.files[file] = edited.split('\n');
  }
  return compareApi(released(...folders), api);
}

const add = (folder: string, start: string, member: string): Edit => [
  folder,
  start,
  '{',
  `{ ${member};`,
];
const drop = (folder: string, start: string, name: string): Edit => [
  folder,
  start,
  new RegExp(`\\n *(readonly )?${name}\\b.*;`),
  '',
];

test('the whole release keeps its own promise', () => {
  expect(compareApi(JSON.parse(RECORD), JSON.parse(RECORD))).toEqual([]);
});

test('options may widen all through the API, with every adapter that shares them', () => {
  const api = JSON.parse(RECORD);
  const text = JSON.stringify(api.files).replace(
    /readonly (at|challenge|table|prefix|timeout|budget|cacheFile|policyFile|unguarded|put)\?: /g,
    '$&number | ',
  );
  expect(text).toContain('challenge?: number | string');
  expect(compareApi(api, { ...api, files: JSON.parse(text) })).toEqual([]);
});

describe('these pass', () => {
  // prettier-ignore
  test.for<[string, ...Edit[]]>([
    ['a new export', ['core', 'function createEnforcer', /$/, '\nexport declare function more(): void;']],
    ['a new optional option', add('core', 'interface RouteOptions<', 'bodyAt?: string'), add('core', 'interface EnforcerOptions<', 'adminRule?: string'), add('nestjs', 'interface GuardOptions<', 'more?: true')],
    ['a new required property of what users only get', add('core', 'interface Change ', 'data: object'), add('core', 'interface Decision ', 'at: number'), add('nestjs', 'interface BylawRequest ', 'ip: string'), add('express', 'interface Auth<', 'more(): void')],
    ['a new member of what users get and pass back', add('core', 'interface Enforcer<', 'snapshot(): object'), add('core', 'interface Resource ', 'closed: boolean'), add('core', 'class RequestError ', 'hint: string'), add('redis', 'interface Health ', 'lag: number')],
    ['a new optional method of a binding', add('core', 'interface Binding<', 'files?(request: Request): object')],
    ['a widened parameter', ['core', 'function credentialsFromClaims', 'claims: object', 'claims: object | string'], ['core', 'interface Access<', 'path: string', 'path: string | URL'], ['redis', 'type Key ', 'string', 'string | URL']],
    ['a widened option', ['core', 'interface RouteOptions<', 'at?: string', 'at?: string | string[]'], ['query', 'type Dialect ', '"sqlite"', '"sqlite" | "mssql"']],
    ['an option that is no longer required', ['core', 'interface Collection<', 'path:', 'path?:']],
    ['a new optional parameter', ['core', 'function defineResource', ')', ', options?: { a?: 1 })']],
    ['a new overload', ['query', 'declare function toTypeOrm', /^/, 'declare function toTypeOrm(builder: object, filter: Filter, options: object): void;\n']],
    ['a callback that is given more, and may return more', ['core', 'type CustomCheck ', ') => boolean', ', more: string) => null | boolean']],
    ['a result that is more exact', ['core', 'interface Access<', 'Grant | undefined', 'Grant'], ['core', 'interface ExplanationNode ', 'detail?', 'detail']],
    ['a new error code, and a new kind of filter', ['core', 'type RequestErrorCode ', '=', '= "gone" |'], ['core', 'type Filter ', '=', '= { kind: "range"; from: number } |'], add('query', 'interface SqlOptions ', 'more?: 1')],
    ['a new type parameter with a default', ['core', 'interface Change ', /Change \{\s+readonly value: Record<string, unknown>/, 'Change<Value = Record<string, unknown>> { readonly value: Value']],
    ['a new name for a type that is not exported', ['core', 'interface Refusal ', /\bRefusal\b/g, 'Denial']],
  ])('%s', ([, ...edits]) => {
    expect(breaksOf(...edits)).toEqual([]);
  });
});

describe('these fail, and are named', () => {
  // prettier-ignore
  test.for<[string, Edit]>([
    ['@bylaw/core: createEnforcer was removed', ['core', 'function createEnforcer', /createEnforcer, /, '']],
    ['@bylaw/core: WriteMode was removed', ['core', 'function createEnforcer', 'type WriteMode, ', '']],
    ['PolicyError is no longer exported as a value', ['core', 'function createEnforcer', /(export \{.*)PolicyError/, '$1type PolicyError']],
    ['Change is no longer exported as a type', ['nestjs', 'type Change =', /.*/, '']],
    ['RouteOptions.hide was removed', drop('core', 'interface RouteOptions<', 'hide')],
    ['ListOptions.each was removed', drop('core', 'interface ListOptions<', 'each')],
    ['RuleDefault.deprecated.since was removed', drop('core', 'interface RuleDefault<', 'since')],
    ['WatchOptions.settleTime was removed', drop('core', 'interface WatchOptions ', 'settleTime')],
    ['limits.remoteReply was removed', drop('core', 'interface Limits ', 'remoteReply')],
    ['labels was removed', drop('query', 'type Column<', 'labels')],
    ['unguarded was removed', drop('nestjs', 'interface GuardOptions<', 'unguarded')],
    ['Auth.resource(options).load was removed', drop('fastify', 'interface Auth<', 'load')],
    ['inventory(parameter 2).prefix was removed', drop('koa', 'function inventory', 'prefix')],
    ['AdapterOptions.strict is now required', ['core', 'interface AdapterOptions<', 'strict?', 'strict']],
    ['Binding.files is new, and required', add('core', 'interface Binding<', 'files(): object')],
    ['Logger.info is new, and required', add('core', 'interface Logger ', 'info(): void')],
    ['defineResource(more) is now required', ['core', 'function defineResource', ')', ', more: string)']],
    ['Access.can(target) is now required', ['core', 'interface Access<', 'target?', 'target']],
    ['Grant.read(resource) was removed', ['core', 'interface Grant ', 'value: object, resource?: Resource', 'value: object']],
    ['Access.can(target) no longer accepts null', ['core', 'interface Access<', 'Target | null', 'Target']],
    ['Access.grant(path) took string', ['core', 'interface Access<', 'path: string', 'path: `/${string}`']],
    ['Access.grant(action) no longer accepts string', ['core', 'interface Access<', 'grant(action: string', 'grant(action: RegisteredAction']],
    ['(claims) took object', ['core', 'function credentialsFromClaims', 'claims: object', 'claims: { sub?: string }']],
    ['allowedActions(actions) took readonly', ['core', 'interface Access<', 'readonly Asked[]', 'Asked[]']],
    ['no longer accepts "patch"', ['core', 'type WriteMode ', ' | "patch"', '']],
    ['compat no longer accepts undefined', ['core', 'interface EnforcerOptions<', '"oslo" | undefined', '"oslo"']],
    ['widen<Row> took unknown', ['query', 'function widen', '<Row>', '<Row extends { id: string }>']],
    ['<Action> lost its default', ['core', 'interface ListOptions<', ' = RegisteredAction', '']],
    ['RouteOptions.target(credentials) was removed', ['core', 'interface RouteOptions<', /, credentials: .*?>>/, '']],
    ['no longer accepts PromiseLike<boolean>', ['core', 'type CustomCheck ', ' | PromiseLike<boolean>', '']],
    ['CheckContext.action was removed', drop('core', 'interface CheckContext ', 'action')],
    ['Decision.allowed was removed', drop('core', 'interface Decision ', 'allowed')],
    ['Change.deleted was removed', drop('core', 'interface Change ', 'deleted')],
    ['Witness.relation was removed', drop('analysis', 'interface Witness ', 'relation')],
    ['Enforcer.close was removed', drop('core', 'interface Enforcer<', 'close')],
    ['ForbiddenError.properties was removed', drop('core', 'class ForbiddenError ', 'properties')],
    ['BylawModule.forRoot was removed', drop('nestjs', 'class BylawModule ', 'static forRoot')],
    ['FleetError can no longer be constructed', ['redis', 'class FleetError ', 'constructor', 'private constructor']],
    ['Health.stale may now be absent', ['redis', 'interface Health ', 'stale:', 'stale?:']],
    ['BylawRequest.body is now read-only', ['nestjs', 'interface BylawRequest ', 'body?', 'readonly body?']],
    ['Access.write() may now be undefined', ['core', 'interface Access<', '): Change;', '): Change | undefined;']],
    ['Access.canAsync() was boolean, and is now any', ['core', 'interface Access<', 'Promise<boolean>', 'Promise<any>']],
    ['lost the case "depends"', ['analysis', 'type MatrixCell ', ' | "depends"', '']],
    ['Proof lost the case "refuted"', ['analysis', 'type Proof ', '"refuted"', '"disproved"']],
    ['global.Express.Request.bylaw was removed', drop('express', 'declare global', 'bylaw')],
    ['koa.DefaultState.bylaw may now be absent', ['koa', 'interface DefaultState', 'bylaw:', 'bylaw?:']],
    ['a type in it does not resolve', ['core', 'interface Change ', 'string[]', 'Missing']],
  ])('%s', ([message, edit]) => {
    expect(breaksOf(edit).join('\n')).toContain(message);
  });

  test('a change is reported once, however many signatures reach it', () => {
    expect(breaksOf(drop('core', 'interface Change ', 'created'))).toEqual([
      '@bylaw/core: Change.created was removed.',
    ]);
  });

  test('an entry point, a module format, a command, or the code behind a declaration', () => {
    const api = released();
    delete api.entries['@bylaw/core/node'];
    api.entries['@bylaw/core/http'].formats = ['import'];
    api.entries['@bylaw/core/http'].values = ['createPipeline', 'interceptResponse'];
    api.commands['@bylaw/cli'] = [];
    expect(compareApi(released(), api)).toEqual([
      '@bylaw/cli no longer installs the command "bylaw".',
      'The entry point @bylaw/core/node was removed.',
      '@bylaw/core/http can no longer be loaded with require.',
      '@bylaw/core/http: toProblem is no longer exported as a value.',
    ]);
  });
});
