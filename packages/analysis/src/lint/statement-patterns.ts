import { ATTACH, type Policy, type Problem, type Statement } from '@bylaw/core/internal';
import type { ReportFinding } from './findings.js';
import { globProblem } from './glob.js';
import type { Places } from './places.js';
import { literalPrefix, literalOf, splitPattern } from '../shapes/shape.js';

/** Reports patterns that match more than they seem to. */
export function lintStatementPatterns(policy: Policy, places: Places, report: ReportFinding): void {
  const { all } = policy.statements;
  const longer = longerPaths(all);
  for (const statement of all) {
    const { id, path, tenant, effect } = statement;
    const note = (problem: Problem | undefined, ...keys: string[]): void => {
      if (!problem) return;
      const message = `statement "${id}": ${problem.message}`;
      report('note', places.statement(statement, ...keys), { ...problem, message });
    };
    if (path) {
      note(globProblem(path.written), 'resource', 'path');
      if (effect === 'allow') note(openPath(statement, path.written, longer), 'resource', 'path');
    }
    if (tenant) {
      const { written } = tenant.pattern;
      const key = tenant.credential === 'project_id' ? 'tenant_id' : 'tenant_name';
      note(globProblem(written), key);
      if (effect === 'deny') note(openTenant(written), key);
    }
  }
}

function unanchored(message: string, hint: string): Problem {
  return { code: 'unanchored-pattern', message, hint };
}

function openPath(
  { principal, action }: Statement,
  written: string,
  longer: ReadonlyMap<string, string>,
): Problem | undefined {
  const floats = ([first = '']: readonly string[]): boolean => literalOf(first) !== undefined;
  if (!written.startsWith('/') && splitPattern(written).some(floats)) {
    const hint = 'Start it with "/", or with ".*" if that is meant.';
    return unanchored(`${written} also matches in the middle of a path`, hint);
  }
  // A plain path is meant to take in what lies below it, so its open end alone is no finding.
  const { text, isWhole } = plainPath(written);
  if (!isWhole || action === ATTACH) return undefined;
  const other = longer.get(text.toLowerCase());
  if (other !== undefined) {
    return unanchored(
      `${written} also opens ${other}`,
      'End it with "(/|$)", or with ".*" if that is meant.',
    );
  }
  if (principal !== undefined || (text.endsWith('/') && text !== '/')) return undefined;
  const message = `every path that starts with ${text} is open without credentials`;
  return unanchored(message, 'End it with "$", or with ".*" if that is meant.');
}

function openTenant(written: string): Problem | undefined {
  // No other id holds a whole UUID.
  if (!/^[\w-]+$/.test(written) || /^[\da-f-]{32,}$/i.test(written)) return undefined;
  return unanchored(
    `a deny is searched anywhere, so it blocks every tenant with "${written}" in it`,
    `For that tenant alone, write ^${written}$.`,
  );
}

function plainPath(written: string): { text: string; isWhole: boolean } {
  const [pieces = [], another] = splitPattern(written);
  const { text, rest } = literalPrefix(pieces, true);
  return { text, isWhole: rest.length === 0 && !another };
}

/** For each path that ends within a word of another, in lower case, that other path. */
function longerPaths(statements: readonly Statement[]): Map<string, string> {
  const paths = [...new Set(statements.flatMap(({ path }) => path?.written ?? []))].map(plainPath);
  const whole = new Set(paths.flatMap(({ text, isWhole }) => (isWhole ? text.toLowerCase() : [])));
  const lengths = new Set(Array.from(whole, ({ length }) => length));
  const longer = new Map<string, string>();
  for (const { text } of paths) {
    for (let end = 1; end < text.length; end += 1) {
      if (!lengths.has(end) || text[end] === '/' || text[end - 1] === '/') continue;
      const start = text.slice(0, end).toLowerCase();
      if (whole.has(start) && !longer.has(start)) longer.set(start, text);
    }
  }
  return longer;
}
