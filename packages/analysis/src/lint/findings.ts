import { diagnose, type Place, type Problem } from '@bylaw/core/internal';
import type { Finding, Severity } from './types.js';

export type ReportFinding = (severity: Severity, place: Place, problem: Problem) => void;

export function findingAt(severity: Severity, place: Place, problem: Problem): Finding {
  return { ...diagnose('warning', place, problem), severity };
}

/** In the order of `files`, and then of the text. Other files, such as a configuration, go first. */
export function inOrder(findings: readonly Finding[], files: readonly string[]): Finding[] {
  const ranks = new Map(files.map((file, rank) => [file, rank]));
  const rankOf = ({ file }: Finding): number => ranks.get(file) ?? -1;
  return findings.toSorted(
    (a, b) =>
      rankOf(a) - rankOf(b) ||
      (a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1),
  );
}
