import type { Logger } from '../enforcer/types.js';

/**
 * Logs a mistake in a route once, however many requests meet it. One that `isGeneral` would read the
 * same for any route, and is logged for the first only.
 */
export type RouteLog = (line: string, isGeneral?: boolean) => void;

/** Gives a function that makes the log of each route of one pipeline. */
export function createRouteLogs(logger: Logger): (label: string) => RouteLog {
  const general = new Set<string>();
  return (label) => {
    const own = new Set<string>();
    return (line, isGeneral) => {
      const logged = isGeneral ? general : own;
      if (logged.has(line)) return;
      logged.add(line);
      logger.warn(`${label}: ${line}`);
    };
  };
}
