import type { PolicyChange, Verdict } from '@bylaw/analysis';
import { Option } from 'commander';

const GATES = {
  wider: ['wider', 'both', 'unknown'],
  narrower: ['narrower', 'both', 'unknown'],
  any: ['wider', 'narrower', 'both', 'unknown'],
} satisfies Record<string, Verdict[]>;

export type Gate = keyof typeof GATES;

export function gateOption(): Option {
  return new Option(
    '--fail-on <verdict>',
    'exit with 1 on it, and on "both" and "unknown"',
  ).choices(Object.keys(GATES));
}

export function fails(changes: readonly PolicyChange[], gate: Gate | undefined): boolean {
  const failing: readonly Verdict[] = gate ? GATES[gate] : [];
  return changes.some(({ verdict }) => failing.includes(verdict));
}
