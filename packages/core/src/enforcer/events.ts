import { isThenable } from '../base/lookup.js';
import { messageOf } from '../condition/explain.js';
import type { EnforcerEvents, Logger } from './types.js';

type EventName = keyof EnforcerEvents;
type Listener = (payload: never) => unknown;

const EVENTS: readonly EventName[] = ['reload', 'reloadError', 'decision'];

export class Events {
  readonly #listeners = new Map(EVENTS.map((event) => [event, new Set<Listener>()]));

  listenersOf(event: EventName): Set<Listener> {
    const listeners = this.#listeners.get(event);
    if (listeners) return listeners;
    throw new TypeError(`An enforcer has no event "${event}". It has ${EVENTS.join(', ')}.`);
  }

  /** Gives whether anyone listened. */
  emit<Event extends EventName>(
    event: Event,
    payload: EnforcerEvents[Event],
    logger: Logger,
  ): boolean {
    const listeners = [...this.listenersOf(event)];
    for (const listener of listeners) {
      runAndLogErrors(logger, `A listener for the "${event}" event`, () =>
        listener(payload as never),
      );
    }
    return listeners.length > 0;
  }
}

/** Runs a listener or the like. If it throws or rejects, that is logged and changes no decision. */
export function runAndLogErrors(logger: Logger, what: string, work: () => unknown): void {
  const report = (error: unknown): void =>
    logger.error(`Bylaw: ${what} failed: ${messageOf(error)}`);
  try {
    const result = work();
    if (isThenable(result)) result.then(undefined, report);
  } catch (error) {
    report(error);
  }
}
