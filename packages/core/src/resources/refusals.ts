import { ForbiddenError } from '../base/request-error.js';

/** What one write was refused. It goes on after each, so that its error can name them all. */
export class Refusals {
  readonly #properties = new Set<string>();
  #action: string | undefined;

  get size(): number {
    return this.#properties.size;
  }

  /** @param action The action that refused the property, if one did. The error names the first. */
  add(property: string, action?: string): void {
    this.#action ??= action;
    this.#properties.add(property);
  }

  addAll(refused: Iterable<readonly [property: string, action: string | undefined]>): void {
    for (const [property, action] of refused) this.add(property, action);
  }

  throwIfAny(messageFor: (action: string) => string | undefined): void {
    if (this.size === 0) return;
    const action = this.#action;
    const message = action === undefined ? undefined : messageFor(action);
    throw new ForbiddenError({ action, message, properties: [...this.#properties] });
  }
}
