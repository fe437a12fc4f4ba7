import { createHash } from 'node:crypto';
import { drawPolicies, type Drawn } from './draw.js';
import type { Reader } from './meaning.js';

/** What a release made of some drawn policies, for a checkout that does not have its build. */
export interface TextRecord {
  readonly seed: string;
  readonly count: number;
  /** Of all the policies, to tell a change in what is drawn from one in what it means. */
  readonly drawn: string;
  /** Lines of digests, one for the meaning of each policy, with spaces between them. */
  readonly meanings: readonly string[];
}

/** Stands for a policy that does not load. */
export const REFUSED = '-';

const DIGESTS_IN_A_LINE = 100;

export function digestOf(meaning: string | undefined): string {
  return meaning === undefined ? REFUSED : hash(meaning).slice(0, 4);
}

export function digestOfAll(policies: readonly Drawn[]): string {
  return hash(JSON.stringify(policies));
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64');
}

export function recordOf(read: Reader, seed: string, count: number): TextRecord {
  const policies = [...drawPolicies(seed, count)];
  const meanings: string[] = [];
  for (let at = 0; at < count; at += DIGESTS_IN_A_LINE) {
    const line = policies.slice(at, at + DIGESTS_IN_A_LINE).map((one) => digestOf(read(one)));
    meanings.push(line.join(' '));
  }
  return { seed, count, drawn: digestOfAll(policies), meanings };
}
