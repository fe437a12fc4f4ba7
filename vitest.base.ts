import { availableParallelism } from 'node:os';
import { defaultExclude, type UserWorkspaceConfig } from 'vitest/config';

/** Vitest leaves one core free, which on a machine with two would run one file at a time. */
export const maxWorkers = Math.max(2, availableParallelism() - 1);

/** The test files that `npm run test:full` runs, and `npm test` does not. */
export const FULL_TESTS = '**/*.full.test.ts';

/**
 * A package's tests. Its files share a process, since loading the modules again for each would take
 * longer than most tests do. So a test puts back what it changes, and `vi.mock` does not work.
 */
export function project(test: UserWorkspaceConfig['test']): UserWorkspaceConfig {
  return {
    test: {
      exclude: [...defaultExclude, FULL_TESTS],
      isolate: false,
      restoreMocks: true,
      testTimeout: 30_000,
      hookTimeout: 30_000,
      ...test,
    },
  };
}
