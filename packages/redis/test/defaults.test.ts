import { buildPolicy, settingsOf, sourceFromCode } from '@bylaw/core/internal';
import { expect, test } from 'vitest';
import { joinDefaults } from '../src/defaults.js';

test("a service's own defaults and the published ones keep their messages when they are joined", () => {
  const [own, published] = ['own', 'published'].map((name) =>
    sourceFromCode('defaults', [{ name, rule: 'target.open', message: `From ${name}.` }]),
  );
  const settings = settingsOf({});
  const defaults = joinDefaults(own, published, settings);
  const policy = buildPolicy({ defaults, rules: [], statements: [] }, settings);
  expect(['own', 'published'].map(policy.messageFor)).toEqual(['From own.', 'From published.']);
});
