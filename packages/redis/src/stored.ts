import { tooLarge } from './bundle.js';
import type { Connection } from './connection.js';

/** Enough for the longest header, which has the version, the checksum and the signature. */
export const HEAD_BYTES = 512;

/** The value of the bundle's key, or its start. Both are empty if there is none. */
export interface Stored {
  readonly size: number;
  readonly bytes: Buffer;
}

/** The poll: its cost does not grow with the policy. */
export async function peek(connection: Connection): Promise<Stored> {
  const { bundle } = connection.site.keys;
  const [size, bytes] = await Promise.all([
    connection.send<number>('STRLEN', bundle),
    connection.send<Buffer>('GETRANGE', bundle, 0, HEAD_BYTES - 1),
  ]);
  return { size, bytes };
}

/** Reads no more than the limit allows, even if the value has grown since it was peeked at. */
export async function fetchWhole(
  connection: Connection,
  peeked: Stored,
  most: number,
): Promise<Stored> {
  const { site } = connection;
  if (peeked.size > most) throw tooLarge(`The bundle of "${site.name}"`, peeked.size, most);
  const bytes = await connection.send<Buffer>('GETRANGE', site.keys.bundle, 0, most - 1);
  return { size: bytes.length, bytes };
}

/** Differs between any two publications. */
export function publicationId({ size, bytes }: Stored): string {
  return `${size} ${bytes.toString('latin1', 0, HEAD_BYTES)}`;
}
