import type { KeyObject } from 'node:crypto';
import { formatDiagnostic, type Policy } from '@bylaw/core/internal';
import { openBundle, verifyBundle, type Bundle } from './bundle.js';
import { policyFrom, type Service } from './content.js';
import { FleetError } from './errors.js';

/** Decides which bundles a follower puts in force. It only ever moves forward. */
export class Ledger {
  current: { readonly bundle: Bundle; readonly policy: Policy } | undefined;
  /** The newest that was accepted. It is ahead of `current` if the cached one no longer loads. */
  #newest: Bundle | undefined;

  constructor(
    readonly name: string,
    readonly publicKeys: readonly KeyObject[],
    readonly service: Service,
  ) {}

  /** Takes the verified bundle of the cache file. */
  resume(bundle: Bundle): void {
    this.#newest = bundle;
    this.#accept(bundle);
  }

  /** Takes what Redis holds, or throws the reason not to. */
  offer(bytes: Buffer): void {
    const what = `The bundle of "${this.name}"`;
    if (bytes.length === 0) {
      throw new FleetError(
        'not-published',
        `Redis holds no policy named "${this.name}". Publish one.`,
      );
    }
    const bundle = verifyBundle(
      openBundle(bytes.toString(), this.name, what),
      this.publicKeys,
      what,
    );
    const newest = this.#newest;
    if (newest && bundle.version <= newest.version && bundle.checksum !== newest.checksum) {
      const reason = `has version ${bundle.version}, and version ${newest.version} was already accepted`;
      throw new FleetError('older-version', `${what} ${reason}. Publish again to replace it.`);
    }
    this.#accept(bundle);
  }

  #accept(bundle: Bundle): void {
    const last = this.current;
    const policy =
      last?.bundle.hash === bundle.hash ? last.policy : policyFrom(bundle.content, this.service);
    this.current = { bundle, policy };
    this.#newest = bundle;
    const logged = new Set(last?.policy.warnings.map(({ message }) => message));
    for (const warning of policy.warnings) {
      if (!logged.has(warning.message)) policy.logger.warn(formatDiagnostic(warning));
    }
  }
}
