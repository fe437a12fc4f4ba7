import {
  ANY_ACTION,
  ATTACH,
  Caller,
  matchesPath,
  type Policy,
  type Statement,
} from '@bylaw/core/internal';
import { pathShapeOf, samplePathOf } from '../shapes/statement-paths.js';
import type { ReportFinding } from './findings.js';
import type { Places } from './places.js';
import { scopesOf } from './scopes.js';
import { ShapeIndex } from '../shapes/shape-index.js';
import { literalPrefix, splitPattern } from '../shapes/shape.js';

const WRITES = ['create', 'update'];
/** Every role may write on every path, so the pairs that are tried need a bound. */
const PAIRS = 10_000;
const PAIRS_FOR_EACH_STATEMENT = 4;

/** Reports roles that may write where the relations of others are restricted, and theirs are not. */
export function lintAttachments(policy: Policy, places: Places, report: ReportFinding): void {
  const { all } = policy.statements;
  const restricted = restrictedPaths(all);
  if (restricted.size === 0) return;
  const writers = new ShapeIndex<Statement>();
  for (const one of all) {
    const writes = one.action === ANY_ACTION || WRITES.includes(one.action);
    if (writes && one.effect === 'allow') writers.add(one, pathShapeOf(one));
  }

  const reported = new Set<Statement>();
  let pairs = PAIRS + PAIRS_FOR_EACH_STATEMENT * all.length;
  for (const [path, attachments] of restricted) {
    for (const writer of writers.mayMatch(`${path.toLowerCase()}/1`)) {
      if ((pairs -= 1) < 0) {
        return report('note', places.statement(writer, 'id'), {
          code: 'not-checked',
          message: 'there are too many roles and paths to check that each has attach statements',
          hint: 'Cover those that matter with policy tests.',
        });
      }
      const other = attachments.find(({ principal }) => principal !== writer.principal);
      if (!other || reported.has(writer)) continue;
      const scopes = scopesOf(writer).filter((scope) => scope !== undefined);
      const free = scopes.filter((scope) => isFree(policy, writer, scope, path, other));
      if (free.length === 0) continue;
      reported.add(writer);
      const where = free.length < scopes.length ? ` at ${free.join(' or ')} scope` : '';
      report('note', places.statement(writer, 'id'), {
        code: 'unrestricted-attach',
        message: `statement "${writer.id}" lets ${writer.principal ?? 'Nobody'} write on ${path}${where} with no attach statement, though "${other.id}" restricts ${other.principal ?? 'Nobody'} there`,
        hint: `Its writes may refer to the resources of any tenant. Give it an ${ATTACH} statement too.`,
      });
    }
  }
}

/** For each path that attach statements name, those of up to two roles. */
function restrictedPaths(statements: readonly Statement[]): Map<string, Statement[]> {
  const restricted = new Map<string, Statement[]>();
  const add = (path: string | undefined, statement: Statement): void => {
    if (path === undefined) return;
    const [first = statement, second] = restricted.get(path) ?? [];
    if (second) return;
    restricted.set(path, first.principal === statement.principal ? [first] : [first, statement]);
  };
  let everywhere: Statement | undefined;
  for (const one of statements) {
    if (one.action !== ATTACH) continue;
    const path = samplePathOf(one);
    if (path === undefined) everywhere ??= one;
    add(path, one);
  }
  // One that names no path restricts those that the other statements name.
  if (everywhere) for (const one of statements) add(samplePathOf(one), everywhere);
  return restricted;
}

/** Asks the policy about a caller of the statement, so that denies and order count. */
function isFree(
  policy: Policy,
  writer: Statement,
  scope: string,
  collection: string,
  other: Statement,
): boolean {
  const { statements } = policy;
  const { principal: role, tenant } = writer;
  const [pieces = []] = splitPattern(tenant?.pattern.written ?? '');
  const { principal: caller } = new Caller(policy, {
    roles: role ?? [],
    token_scope: scope,
    ...(tenant && { [tenant.credential]: literalPrefix(pieces, true).text }),
  });
  const questions = [
    { action: 'create', path: collection },
    { action: 'update', path: `${collection}/1` },
  ];
  return questions.some(
    (question) =>
      caller &&
      statements.deciding(caller, question) === writer &&
      matchesPath(other, question.path) &&
      statements.attachments(caller, question.path).length === 0,
  );
}
