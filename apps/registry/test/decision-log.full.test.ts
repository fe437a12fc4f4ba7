import { join } from 'node:path';
import { replayTour, runProgram, tempDir } from 'bylaw-example-kit/testing';
import { expect, test, vi } from 'vitest';
import { SAMPLE_ID } from '../src/samples/samples.js';

const MAIN = join(import.meta.dirname, '../dist/main.js');

const DENIALS = [
  { kind: 'action', action: 'get_subject', userId: 'stranger', targetId: SAMPLE_ID },
  { kind: 'write', userId: 'owner', properties: ['x_billing_code_main'] },
  { kind: 'action', action: 'delete_subject', rule: { name: 'delete_subject' } },
];

test.each([
  ['', []],
  ['debug', ['get_subject', 'get_subject', 'modify_subject', 'get_subjects']],
])('at the level "%s", the log has the denials and %j', async (level, allowed) => {
  const env = { REGISTRY_DATA_DIR: tempDir(), REGISTRY_LOG_LEVEL: level };
  const { output, log } = await runProgram(MAIN, env);
  await replayTour(output);
  await vi.waitFor(() => expect(log().slice(output.length)).toMatch(/delete_subject.*\n/), 10_000);

  const text = log().slice(output.length);
  const lines = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.filter((line) => !line.allowed)).toMatchObject(DENIALS);
  expect(lines.filter((line) => line.allowed).map(({ action }) => action)).toEqual(allowed);
  expect(text).not.toMatch(/CC-1042|free|eyJ/);
});
