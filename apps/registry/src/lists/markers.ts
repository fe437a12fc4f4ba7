import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { BadRequestException } from '@nestjs/common';

/** Where a page ended: the value that it was sorted by, and the position that breaks a tie. */
export interface Place {
  readonly value: string | number | null;
  readonly position: number;
}

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;
/** The first has room for any two numbers, and the second for the longest text that is sorted by. */
const SHORT_BYTES = 48;
const LONG_BYTES = 1100;

/**
 * Markers are encrypted, since a position counts the rows of others, and a page whose rows are
 * checked can end on one that the caller may not see. A marker holds all that the next page needs,
 * so it outlives its row.
 */
export class Markers {
  private readonly key: Buffer;

  constructor(signingKey: Uint8Array) {
    // The number is the version of the format.
    this.key = Buffer.from(hkdfSync('sha256', signingKey, '', 'list marker 1', 32));
  }

  /** `scope` is what the marker is good for. Where the place may be hidden, all have one length. */
  seal({ value, position }: Place, scope: string, mayBeHidden: boolean): string {
    const text = Buffer.from(JSON.stringify([value, position]));
    const size = mayBeHidden ? LONG_BYTES : SHORT_BYTES;
    const padding = Buffer.alloc(Math.max(0, size - text.length), ' ');
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.key, iv).setAAD(Buffer.from(scope));
    const sealed = [cipher.update(text), cipher.update(padding), cipher.final()];
    return Buffer.concat([iv, cipher.getAuthTag(), ...sealed]).toString('base64url');
  }

  open(marker: string, scope: string): Place {
    const bytes = Buffer.from(marker, 'base64url');
    try {
      const iv = bytes.subarray(0, IV_BYTES);
      const decipher = createDecipheriv(CIPHER, this.key, iv, { authTagLength: TAG_BYTES });
      decipher.setAAD(Buffer.from(scope));
      decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
      const sealed = bytes.subarray(IV_BYTES + TAG_BYTES);
      const text = Buffer.concat([decipher.update(sealed), decipher.final()]).toString();
      const [value, position] = JSON.parse(text) as [Place['value'], number];
      return { value, position };
    } catch (cause) {
      throw new BadRequestException(
        'query.marker: expected the one in "next", for the same caller, path and order',
        { cause },
      );
    }
  }
}
