import assert from 'node:assert/strict';
import { parsed } from './race.js';

export const RULE = 'role:admin or (False:%(protected)s and project_id:%(owner)s)';

export interface Caller {
  readonly user_id: string;
  readonly project_id: string;
  readonly roles: string[];
}

export interface Subject {
  readonly id: string;
  readonly owner: string;
  readonly protected: boolean;
}

const project = (number: number): string => `5b1f0c2e9d7a4c38a6e1f04b7d92c3${10 + (number % 8)}`;

export const callers: readonly Caller[] = parsed(
  Array.from({ length: 64 }, (_, i) => ({
    user_id: `user-${i}`,
    project_id: project(i >> 1),
    roles: i % 9 === 0 ? ['admin', 'member', 'reader'] : ['member', 'reader'],
  })),
);

export const targets: readonly Subject[] = parsed(
  Array.from({ length: 1024 }, (_, i) => ({
    id: `subject-${i}`,
    owner: project(i * 5),
    protected: i % 3 === 0,
  })),
);

/** The numbers of the caller and the target of the nth request. Together they meet every pair. */
export const callerOf = (n: number): number => (n + (n >> 10)) & 63;
export const targetOf = (n: number): number => n & 1023;

export function at<T>(items: readonly T[], index: number): T {
  return items[index] as T;
}

export function byHand(caller: Caller, target: Subject): boolean {
  return (
    caller.roles.includes('admin') || (!target.protected && caller.project_id === target.owner)
  );
}

/** Checks that a way of deciding gives the hand-written answer to the first `count` requests. */
export function verify(name: string, decide: (n: number) => boolean, count = 65_536): void {
  for (let n = 0; n < count; n += 1) {
    assert.equal(
      decide(n),
      byHand(at(callers, callerOf(n)), at(targets, targetOf(n))),
      `${name} differs on request ${n}`,
    );
  }
}
