import type { Logger } from '../enforcer/types.js';

/** Logs a mistake in a route once. With `oncePerApp`, only the first route that has it logs it. */
export type RouteLog = (line: string, oncePerApp?: boolean) => void;

/** Gives a function that makes the log of each route of one pipeline. */
export function createRouteLogs(logger: Logger): (label: string) => RouteLog {
  const ofApp = new Set<string>();
  return (label) => {
    const own = new Set<string>();
    return (line, oncePerApp) => {
      const logged = oncePerApp ? ofApp : own;
      if (logged.has(line)) return;
      logged.add(line);
      logger.warn(`${label}: ${line}`);
    };
  };
}
