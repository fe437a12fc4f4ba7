import type { Diagnostic, Resource } from '@bylaw/core';

/** `warning` is surely wrong or without effect. `note` is worth a look, and may well be meant. */
export type Severity = Diagnostic['severity'] | 'note';

/** A diagnostic, of which lint has one more level. */
export interface Finding extends Omit<Diagnostic, 'severity'> {
  readonly severity: Severity;
}

export interface LintOptions {
  /** Every action that the service asks for. With it, lint can tell which names are misspelled. */
  readonly actions?: readonly string[] | undefined;
  /** The app's resources. With them, lint can tell where a rule does not fit its objects. */
  readonly resources?: readonly Resource[] | undefined;
}
