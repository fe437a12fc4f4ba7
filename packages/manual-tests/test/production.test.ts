import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from './support/folder.js';
import { blocksOf } from './support/pages.js';

const ENFORCER = `
  import { createEnforcer } from '@bylaw/core';
  const enforcer = createEnforcer({ rules: { delete_subject: 'role:admin' } });
  const deny = () => enforcer.can('delete_subject', { user_id: 'u1', roles: [] }, { id: 's1' });`;

/** Runs the sample that imports the first package, amid other code, and parses what is printed. */
function run(packages: string[], before: string, after: string) {
  const sample = blocksOf('docs/production.md').find(({ text }) =>
    text.includes(`from '${packages[0]}'`),
  );
  const cwd = folderWith(['@bylaw/core', ...packages]);
  writeFileSync(join(cwd, 'main.mjs'), [ENFORCER, before, sample?.text, after].join('\n'));
  return JSON.parse(execFileSync(process.execPath, ['main.mjs'], { cwd, encoding: 'utf8' }));
}

const denial = { action: 'delete_subject', allowed: false, userId: 'u1', targetId: 's1' };

test('the pino sample logs a denial', () => {
  expect(run(['pino'], '', 'deny();')).toMatchObject({ ...denial, level: 30, msg: 'decision' });
});

test('the OpenTelemetry sample counts a denial and adds it to the span', () => {
  const { events, points } = run(
    ['@opentelemetry/api', '@opentelemetry/sdk-metrics', '@opentelemetry/sdk-trace-node'],
    `import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
     import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
     const reader = new (class extends MetricReader {})();
     metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
     new NodeTracerProvider().register();`,
    `const { events } = trace.getTracer('app').startActiveSpan('request', (span) => (deny(), span));
     const { resourceMetrics } = await reader.collect();
     const points = resourceMetrics.scopeMetrics[0].metrics[0].dataPoints;
     console.log(JSON.stringify({ events, points }));`,
  );
  expect(events).toMatchObject([
    { name: 'authorization', attributes: { ...denial, rule: 'delete_subject' } },
  ]);
  expect(points).toMatchObject([
    { value: 1, attributes: { kind: 'action', action: 'delete_subject', allowed: false } },
  ]);
});
