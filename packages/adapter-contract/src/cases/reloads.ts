import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadEnforcer } from '@bylaw/core/node';
import { expect, it, onTestFinished } from 'vitest';
import { send, type Answer } from '../client.js';
import { load, owner, rules, show, stored, subjects, visible } from '../fixture.js';
import type { AnyRequest, Harness, RouteSpec } from '../harness.js';
import { done, specOf } from '../serve.js';

const protections = [
  ['^x_secret', 'asked'],
  ['.*', 'browse'],
]
  .map(([pattern, rule]) => `[${pattern}]\ncreate = !\nread = ${rule}\nupdate = !\ndelete = !\n`)
  .join('');

export function reloadCases(harness: Harness): void {
  /**
   * Sends two requests to a route. The first calls `reload` on its way, which turns the rule
   * `asked` from `before` to its opposite and waits until that is in force.
   */
  async function twice(
    before: boolean,
    routeWith: (reload: () => Promise<void>) => RouteSpec,
  ): Promise<Answer[]> {
    const folder = mkdtempSync(join(tmpdir(), 'bylaw-contract-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const policyFile = join(folder, 'policy.json');
    const write = (allow: boolean): void =>
      writeFileSync(
        policyFile,
        JSON.stringify({ ...rules, asked: allow ? 'rule:is_owner' : 'not rule:is_owner' }),
      );
    write(before);
    const watch = { settleTime: 5, pollInterval: 5 };
    const enforcer = await loadEnforcer({
      policyFile,
      protections,
      protectionFormat: 'policies',
      watch,
    });
    onTestFinished(() => enforcer.close());

    let reloaded: Promise<void> | undefined;
    const reload = (): Promise<void> =>
      (reloaded ??= new Promise((resolve) => {
        enforcer.on('reload', () => resolve());
        write(!before);
      }));
    const host = await harness.start(specOf([routeWith(reload)], { options: { enforcer } }));
    onTestFinished(() => host.close());
    const get = (): Promise<Answer> => send(host.server, 'GET /1', { as: owner });
    return [await get(), await get()];
  }

  const route = { ...show, path: '/:id' };

  it.each([true, false])(
    'leaves the handler and the filter the version of the guard (%s)',
    async (before) => {
      const answers = await twice(before, (reload) => ({
        ...route,
        async handle({ state }) {
          await reload();
          return { body: { ...stored, asked: state.access.can('asked', subjects.target(stored)) } };
        },
      }));
      const view = (asked: boolean): object => ({ ...(asked ? stored : visible), asked });
      expect(answers.map(({ json }) => json)).toEqual([view(before), view(!before)]);
    },
  );

  it('leaves `list.each` the version of the guard', async () => {
    const answers = await twice(false, (reload) => ({
      ...route,
      actions: 'browse',
      options: { list: { each: 'asked' } },
      handle: () => reload().then(() => ({ body: [stored] })),
    }));
    expect(answers.map(({ json }) => json)).toEqual([[], [stored]]);
  });

  it.runIf(harness.stacking).each([
    [true, [204, 403]],
    [false, [403, 204]],
  ])('leaves a second guard the version of the first (%s)', async (before, statuses) => {
    const answers = await twice(before, (reload) => {
      const slow = { ...route, load: (request: AnyRequest) => reload().then(() => load(request)) };
      return { ...slow, outer: slow, actions: 'asked', handle: done };
    });
    expect(answers.map(({ status }) => status)).toEqual(statuses);
  });
}
