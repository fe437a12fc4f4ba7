import type { Logger } from '../enforcer/types.js';

/** Something that is wrong with a route. */
export interface Report {
  readonly line: string;
  /** Whether it would be the same for any route, so that one mention is enough. */
  readonly isGeneral?: boolean;
}

/** Logs each mistake once, however many routes and requests meet it. */
export class Reports {
  readonly #general = new Set<string>();
  readonly #byRoute = new WeakMap<object, Set<string>>();

  constructor(readonly logger: Logger) {}

  log(route: object, label: string, { line, isGeneral }: Report): void {
    const logged = isGeneral ? this.#general : (this.#byRoute.get(route) ?? new Set());
    if (!isGeneral) this.#byRoute.set(route, logged);
    if (logged.has(line)) return;
    logged.add(line);
    this.logger.warn(`${label}: ${line}`);
  }
}
