import { describeLimit, type Limits } from '../base/limits.js';
import { didYouMean } from '../base/nearest.js';
import { PolicyError, type Diagnostic } from '../base/policy-error.js';
import type { Place } from './source.js';

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

/** How much of a long line an excerpt shows on each side of the problem's start. */
const EXCERPT_REACH = 70;
/** A search for the nearest name reads every name, so only the first problems get one. */
const MOST_SUGGESTIONS = 50;

/** Collects the problems of one load, so that all of them are reported together. */
export class Reporter {
  readonly #diagnostics: Diagnostic[] = [];
  #suggestions = 0;
  #subject = '';

  constructor(
    readonly limits: Limits,
    /** Whether to load what oslo.policy loads, and lower it to the answers that it gives. */
    readonly compat: boolean,
  ) {}

  /** Starts the message of every problem that `work` reports with what it is about. */
  about<T>(subject: string, work: () => T): T {
    this.#subject = `${subject}: `;
    const result = work();
    this.#subject = '';
    return result;
  }

  error(place: Place, problem: Problem): void {
    this.#diagnostics.push(diagnose('error', place, problem, this.#subject));
  }

  warn(place: Place, problem: Problem): void {
    this.#diagnostics.push(diagnose('warning', place, problem, this.#subject));
  }

  /** A mistake that oslo.policy lets pass: an error, but a warning with `compat: 'oslo'`. */
  mistake(place: Place, problem: Problem): void {
    if (this.compat) this.warn(place, problem);
    else this.error(place, problem);
  }

  /** Reports that `what`, such as "the file is larger than", went past a limit. */
  limit(place: Place, name: keyof Limits, what: string): void {
    this.error(place, limitProblem(this.limits, name, what));
  }

  suggest(name: string, candidates: Iterable<string>, otherwise: string): string {
    this.#suggestions += 1;
    return this.#suggestions > MOST_SUGGESTIONS
      ? otherwise
      : didYouMean(name, candidates, otherwise);
  }

  has(code: string): boolean {
    return this.#diagnostics.some((diagnostic) => diagnostic.code === code);
  }

  /** The warnings so far. `finish` does not give them if there are errors too. */
  get warnings(): Diagnostic[] {
    return this.#diagnostics.filter((diagnostic) => !isError(diagnostic));
  }

  get errorCount(): number {
    return this.#diagnostics.filter(isError).length;
  }

  /** Throws if there were errors. Otherwise gives the warnings. Both are in the order of the files. */
  finish(): readonly Diagnostic[] {
    const files = [...new Set(this.#diagnostics.map(({ file }) => file))];
    const sorted = this.#diagnostics.toSorted(
      (a, b) =>
        files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
    );
    if (sorted.some(isError)) throw new PolicyError(sorted.filter(isError));
    return sorted;
  }
}

export function limitProblem(limits: Limits, name: keyof Limits, what: string): Problem {
  return {
    code: 'limit',
    message: `${what} ${describeLimit(limits, name)}`,
    hint: `If that is intended, raise the option limits.${name}.`,
  };
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function diagnose(
  severity: Diagnostic['severity'],
  place: Place,
  problem: Problem,
  subject = '',
): Diagnostic {
  const { source, start, end } = place;
  const { code, hint } = problem;
  const message = subject + problem.message;
  const line = source.lineAt(start);
  const span = source.spanOfLine(line);
  const column = start - span.start + 1;
  const diagnostic = { severity, file: source.file, line, column, code, message, hint };
  if (span.start === span.end) return diagnostic;

  const from = Math.max(span.start, start - EXCERPT_REACH);
  const to = Math.min(span.end, start + EXCERPT_REACH);
  // A tab would shift the underline, and an escape character would command the terminal.
  const shown = source.text.slice(from, to).replace(/\p{Cc}/gu, ' ');
  const underline = ' '.repeat(start - from) + '^'.repeat(Math.max(1, Math.min(end, to) - start));
  const margin = ' '.repeat(String(line).length);
  return { ...diagnostic, excerpt: `  ${line} | ${shown}\n  ${margin} | ${underline}` };
}
