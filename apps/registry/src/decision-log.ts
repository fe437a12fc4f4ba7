import type { Enforcer } from '@bylaw/core';
import { destination, pino } from 'pino';

export const LOG_LEVELS = ['silent', 'info', 'debug'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Writes denials at `info` and the other decisions at `debug`, as JSON lines. */
export function logDecisions(enforcer: Enforcer, level: LogLevel): void {
  // With no listener, the enforcer does not even describe its decisions.
  if (level === 'silent') return;
  // Standard error, which leaves standard output to the curl lines.
  const log = pino({ level }, destination(2));
  enforcer.on('decision', (decision) => {
    if (decision.kind === 'view') return;
    log[decision.allowed ? 'debug' : 'info'](decision, 'decision');
  });
}
