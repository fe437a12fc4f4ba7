import { brand } from '@bylaw/core/internal';

type Code =
  | 'unreachable'
  | 'redis-error'
  | 'not-published'
  | 'invalid-bundle'
  | 'newer-format'
  | 'too-large'
  | 'bad-signature'
  | 'older-version'
  | 'missing-check'
  | 'conflict'
  | 'clock';

/** A policy could not be published or fetched. It never holds a password. */
export class FleetError extends Error {
  static {
    brand(this, 'FleetError');
  }

  constructor(
    readonly code: Code,
    message: string,
  ) {
    super(message);
  }
}

/** The live version is not the one that the publisher meant to replace. Nothing was stored. */
export class ConflictError extends FleetError {
  static {
    brand(this, 'ConflictError');
  }

  constructor(
    name: string,
    readonly expectedVersion: number | null,
    /** `null` if nothing is live, or nothing that can be read. */
    readonly actualVersion: number | null,
  ) {
    const [expected, actual] = [expectedVersion, actualVersion].map((version) =>
      version === null ? 'no version' : `version ${version}`,
    );
    super(
      'conflict',
      `Conflict: expected ${expected} of "${name}" to be live, but found ${actual}. ` +
        'Nothing was published. Look at what has changed, and try again.',
    );
  }
}

/** A key holds another type than Bylaw stores there. */
export class WrongTypeError extends FleetError {
  constructor(name: string, address: string) {
    super(
      'redis-error',
      `Redis at ${address} answered WRONGTYPE: something else was written over a key of "${name}". ` +
        'The next publication sets it aside.',
    );
  }
}

export function errorOf(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
