import { messageOf } from '../condition/explain.js';
import { isThenable } from '../condition/lookup.js';
import type { EnforcerEvents, Logger } from './types.js';

type EventName = keyof EnforcerEvents;
type Listener = (payload: never) => unknown;

const EVENTS: readonly EventName[] = ['reload', 'reloadError'];

/** A listener that throws or rejects is logged, and disturbs nothing else. */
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
    const report = (error: unknown): void => {
      logger.error(`A listener for Bylaw's "${event}" event failed: ${messageOf(error)}`);
    };
    for (const listener of listeners) {
      try {
        const result = listener(payload as never);
        if (isThenable(result)) result.then(undefined, report);
      } catch (error) {
        report(error);
      }
    }
    return listeners.length > 0;
  }
}
