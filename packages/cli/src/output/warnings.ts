import type { Diagnostic } from '@bylaw/core';
import { formatDiagnostic } from '@bylaw/core/internal';
import { printNote, safeLines } from './terminal.js';

export function printWarnings(warnings: readonly Diagnostic[]): void {
  for (const warning of warnings) printNote(`warning: ${safeLines(formatDiagnostic(warning))}`);
}
