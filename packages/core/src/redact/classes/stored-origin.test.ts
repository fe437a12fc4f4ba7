import { expect, it } from 'vitest';
import { blog, storedAnn, users } from '../../../test/blog.js';
import { withClasses } from './restore.js';
import { originOfStored } from './stored-origin.js';

it('lets nothing iterate over a guarded list that is no array', () => {
  const origin = originOfStored(users, { id: 1 }, blog().bob);
  const resolved = (phones) =>
    withClasses({ ...origin.trace, value: origin.redact('phones', phones) }, true);
  const { phones } = storedAnn();
  expect([...resolved(new Set(phones))]).toEqual([{ kind: 'home' }, { kind: 'work' }]);
  expect(() => [...resolved(phones.values())]).toThrow('must be an array or a Set');
});
