import { expect, test } from 'vitest';
import { start } from './harness.js';

test('the OpenAPI document shows the actions and refusals of every route', async () => {
  const { url } = await start();
  const { paths, security, components } = await (await fetch(`${url}/openapi.json`)).json();
  expect(security).toEqual([{ bearer: [] }]);
  expect(components.securitySchemes.bearer).toMatchObject({ type: 'http', scheme: 'bearer' });
  expect(paths['/v2/subjects/{id}'].delete).toMatchObject({
    summary: 'delete_subject',
    parameters: [{ name: 'id', in: 'path' }],
    responses: { 204: {} },
  });
  for (const operation of Object.values(paths).flatMap(Object.values)) {
    expect(operation['x-bylaw-actions'].length).toBeGreaterThan(0);
    expect(Object.keys(operation.responses)).toEqual(expect.arrayContaining(['401', '403']));
  }
});

test('the OpenAPI page needs no token', async () => {
  const { url } = await start();
  expect(await (await fetch(`${url}/docs`)).text()).toContain('<title>Registry</title>');
  expect((await fetch(`${url}/docs/swagger-ui-bundle.js`, { method: 'HEAD' })).status).toBe(200);
});
