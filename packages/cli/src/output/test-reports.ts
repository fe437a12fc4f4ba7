import type { Coverage, PolicyTestFailure, PolicyTestReport } from '@bylaw/analysis';
import { escapeUnit, paint, safe, safeLines } from './terminal.js';
import { witnessLines } from './witness.js';

const NO_CASES = 'The file has no cases and no invariants.';

export function reportText(report: PolicyTestReport, gaps: boolean): string[] {
  const { file, results, coverage } = report;
  const lines = results.flatMap(({ name, passed, failures }) => [
    `  ${passed ? paint('green', '✓') : paint('red', '✗')} ${safe(name)}`,
    ...failures.flatMap((failure) => failureLines(file, failure)).map((line) => `      ${line}`),
  ]);
  if (results.length === 0) return [safe(file), `  ${paint('red', '✗')} ${NO_CASES}`];
  const missed = coverage.gaps.map((gap) => safe(`    ${gap.file}:${gap.line}  ${gap.message}`));
  const more = missed.length > 0 && !gaps ? ' --coverage lists the rest.' : '';
  return [safe(file), ...lines, `  Covered: ${covered(coverage)}.${more}`, ...(gaps ? missed : [])];
}

function covered(coverage: Coverage): string {
  const parts = (['rules', 'branches', 'sections', 'statements'] as const)
    .filter((kind) => coverage[kind].total > 0)
    .map((kind) => `${coverage[kind].covered} of ${coverage[kind].total} ${kind}`);
  return parts.join(', ') || 'nothing';
}

function failureLines(file: string, failure: PolicyTestFailure): string[] {
  const { line, column, message, explanation, counterexample } = failure;
  return [
    safe(`${file}:${line}:${column}  ${message}`),
    ...(counterexample ? witnessLines(counterexample, '  ') : []),
    ...(explanation?.split('\n').map((one) => `  ${safe(one)}`) ?? []),
  ];
}

export function junit(reports: readonly PolicyTestReport[]): string {
  const suites = reports.map(({ file, results }) => {
    // A CI server that reads only this file must see the failure, too.
    const none = {
      name: 'has cases',
      line: 1,
      failures: [{ message: NO_CASES, line: 1, column: 1 }],
    };
    const cases = results.length > 0 ? results : [none];
    const failed = cases.filter(({ failures }) => failures.length > 0).length;
    return [
      `  <testsuite name="${xml(file)}" tests="${cases.length}" failures="${failed}" errors="0">`,
      ...cases.map(({ name, line, failures }) => {
        const open = `    <testcase name="${xml(name)}" classname="${xml(file)}" file="${xml(file)}" line="${line}"`;
        if (!failures[0]) return `${open}/>`;
        const details = failures.flatMap((failure) => failureLines(file, failure)).join('\n');
        const failure = `<failure message="${xml(failures[0].message)}">${xml(details)}</failure>`;
        return `${open}>\n      ${failure}\n    </testcase>`;
      }),
      '  </testsuite>',
    ].join('\n');
  });
  const head = '<?xml version="1.0" encoding="UTF-8"?>';
  return [head, '<testsuites name="bylaw">', ...suites, '</testsuites>', ''].join('\n');
}

function xml(text: string): string {
  return safeLines(text)
    .replace(/[\ufffe\uffff]/g, escapeUnit)
    .replace(/[&<>"]/g, (one) => `&#${one.charCodeAt(0)};`);
}
