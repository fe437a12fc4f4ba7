import { evaluate } from '../condition/evaluate.js';
import { Evaluation } from '../condition/evaluation.js';
import { TRUE } from '../condition/outcome.js';
import { normalizePath } from './path.js';
import { requiredLiterals } from './pattern.js';
import type { Principal } from './principal.js';
import { ANY_ACTION, ATTACH, type Statement } from './statement.js';
import { foldCase, TextIndex } from './text-index.js';

/** What a request asks. */
export interface Question {
  readonly action: string;
  /** As `normalizePath` gives it. */
  readonly path: string;
  /** For a custom action, its resource's collection, where Gohan looks for statements about it. */
  readonly collection?: string | undefined;
  /** For a declared action, what its answer may show: the collection's path, and the id in it. */
  readonly about?: { readonly collection: string; readonly id: string | undefined };
}

export function questionOf(action: string, path: string): Question {
  if (typeof action !== 'string' || action === ANY_ACTION || action === ATTACH) {
    throw new TypeError(
      'A grant is for one action, such as "read". For relations, see allowsAttach.',
    );
  }
  return { action, path: normalizePath(path).text };
}

/** Logs each statement whose principal, tenant or scope could not be checked. */
export interface StatementLog {
  checks(evaluation: Evaluation, statement: Statement): void;
}

/** The statements of one role and action, by the one tenant that they are for, or else by ''. */
type ByTenant = Map<string, { allow: TextIndex<Statement>; deny: TextIndex<Statement> }>;

/** A policy's statements, filed so that a request looks at only those that may match it. */
export class Statements {
  readonly #index = new Map<string | undefined, Map<string, ByTenant>>();

  constructor(readonly all: readonly Statement[]) {
    for (const statement of all) {
      const { principal, action, tenant, path } = statement;
      const byAction = getOrCreate(this.#index, principal, () => new Map<string, ByTenant>());
      const byTenant = getOrCreate(byAction, action, (): ByTenant => new Map());
      const exact = tenant?.pattern.exact;
      const index = getOrCreate(byTenant, exact ?? '', () => ({
        allow: new TextIndex<Statement>(),
        deny: new TextIndex<Statement>(),
      }));
      const [ofTenant = [], another] =
        tenant && !exact ? requiredLiterals(tenant.pattern.written) : [];
      for (const ofPath of requiredLiterals(path?.written ?? '')) {
        index[statement.effect].add(statement, another ? ofPath : [...ofPath, ...ofTenant]);
      }
    }
  }

  /** The statement that decides: the first deny that matches, or else the first allow. */
  deciding(principal: Principal, question: Question, log?: StatementLog): Statement | undefined {
    const found = this.#candidates(principal, question);
    const matches = matcher(principal, question, log);
    return firstMatching(found.deny, matches) ?? firstMatching(found.allow, matches);
  }

  /** Every attach statement that matches, in order. */
  attachments(principal: Principal, path: string, log?: StatementLog): Statement[] {
    const question = { action: ATTACH, path };
    const { allow, deny } = this.#candidates(principal, question);
    const matching = [...new Set([...allow, ...deny].flat())].filter(
      matcher(principal, question, log),
    );
    return matching.sort((a, b) => a.order - b.order);
  }

  #candidates(
    principal: Principal,
    question: Question,
  ): Record<Statement['effect'], Set<readonly Statement[]>> {
    const found = { allow: new Set<readonly Statement[]>(), deny: new Set<readonly Statement[]>() };
    const { action, path } = question;
    const item = itemPathOf(question);
    const { project_id: id = '', project_name: name = '' } = principal;
    // A collection's path is the start of the request's, so that covers it too.
    const text = foldCase(`${path}/\n${item === undefined ? '' : `${item}/\n`}${id}\n${name}`);
    for (const role of [undefined, ...(principal.roles ?? principal.role ?? [])]) {
      const byAction = this.#index.get(role);
      if (!byAction) continue;
      for (const one of action === ATTACH ? [ATTACH] : [action, ANY_ACTION]) {
        const byTenant = byAction.get(one);
        if (!byTenant) continue;
        for (const tenant of new Set(['', id, name])) {
          const index = byTenant.get(tenant);
          index?.allow.collect(text, found.allow);
          index?.deny.collect(text, found.deny);
        }
      }
    }
    return found;
  }
}

function matcher(
  principal: Principal,
  question: Question,
  log: StatementLog | undefined,
): (statement: Statement) => boolean {
  const { action, path, collection } = question;
  const evaluation = new Evaluation(action, principal, undefined);
  const item = itemPathOf(question);
  return (statement) => {
    evaluation.unreadable = undefined;
    const outcome = evaluate(statement.callers, evaluation);
    if (!(outcome & TRUE)) return false;
    const isDeny = statement.effect === 'deny';
    // An allow for `*` on the collection alone must not reach the actions of its items.
    const paths = [
      path,
      isDeny || statement.action === action ? collection : undefined,
      isDeny ? item : undefined,
    ];
    if (!paths.some((one) => one !== undefined && matchesPath(statement, one))) return false;
    if (outcome === TRUE) return true;
    log?.checks(evaluation, statement);
    // If it is unknown whether a statement is for this caller, it may restrict but never allow.
    // Deny and attach statements only restrict.
    return isDeny || statement.action === ATTACH;
  };
}

/** The path of the object that a declared action is on. A deny there covers the action too. */
function itemPathOf({ about }: Question): string | undefined {
  return about?.id === undefined
    ? undefined
    : `${about.collection}/${about.id.replaceAll('/', '%2F')}`;
}

export function matchesPath({ path: pattern }: Statement, path: string): boolean {
  return !pattern || pattern.test(path) || (path !== '/' && pattern.test(`${path}/`));
}

function firstMatching(
  lists: Iterable<readonly Statement[]>,
  matches: (statement: Statement) => boolean,
): Statement | undefined {
  let first: Statement | undefined;
  for (const list of lists) {
    for (const statement of list) {
      if (first && statement.order >= first.order) break;
      if (matches(statement)) first = statement;
    }
  }
  return first;
}

function getOrCreate<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
