import { Events } from '../events.js';
import type { Policy } from '../policy.js';
import type { Disagreement, ShadowOptions } from './types.js';

export interface Shadow extends ShadowOptions {
  /** The candidate's policy, which may have been reloaded. */
  readonly policy: () => Policy;
  readonly listener: (disagreement: Disagreement) => unknown;
}

/** The listeners and the shadow policies of one enforcer. */
export class Audit {
  /** Whether there is a `decision` listener or a shadow. If not, decisions skip the rest. */
  isActive = false;
  readonly events = new Events();
  readonly shadows = new Set<Shadow>();

  /** To be called after a listener or a shadow has come or gone. */
  update(): void {
    this.isActive = this.shadows.size + this.events.listenersOf('decision').size > 0;
  }
}
