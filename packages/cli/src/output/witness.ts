import type { Witness } from '@bylaw/analysis';
import { safe } from './terminal.js';

/** A witness, a part to a line. The values are JSON, to be pasted into `bylaw explain`. */
export function witnessLines(witness: Witness, indent: string): string[] {
  return Object.entries(witness)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${indent}${name.padEnd(11)} ${safe(JSON.stringify(value))}`);
}
