import { brand } from './brand.js';

/** One problem in a policy: where it is, what it is, and what to do. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** The file's path, or the option's name in angle brackets when the policy came from code. */
  readonly file: string;
  /** Counted from 1, as is `column`. */
  readonly line: number;
  readonly column: number;
  /** A stable name for the kind of problem, such as `unknown-rule`. */
  readonly code: string;
  readonly message: string;
  readonly hint: string;
  /** The source line with the problem underlined, where there is one. */
  readonly excerpt?: string;
}

/** More than this would scroll the first, and most useful, problems off the screen. */
const MOST_PRINTED = 100;

/** A policy that cannot be loaded. `diagnostics` lists every error in it. */
export class PolicyError extends Error {
  static {
    brand(this, 'PolicyError');
  }

  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const printed = diagnostics.slice(0, MOST_PRINTED).map(formatDiagnostic);
    const rest = diagnostics.length - printed.length;
    if (rest > 0) printed.push(`...and ${rest} more, in the error's diagnostics.`);
    const count = diagnostics.length === 1 ? '1 problem' : `${diagnostics.length} problems`;
    super([`The policy has ${count}:`, ...printed].join('\n\n'));
    this.diagnostics = diagnostics;
    // An uncaught error prints its enumerable fields, which would repeat the whole message.
    Object.defineProperty(this, 'diagnostics', { enumerable: false });
  }
}

/** Prints a diagnostic as a compiler would: the place, the message, the line and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, message, excerpt, hint } = diagnostic;
  const lines = [`${file}:${line}:${column}  ${message}`];
  if (excerpt !== undefined) lines.push(excerpt);
  return [...lines, `  ${hint}`].join('\n');
}
