import { createEnforcer } from '@bylaw/core';

export const among = (property, ...values) => ({ kind: 'in', property, meta: false, values });
export const not = (filter) => ({ kind: 'not', filter });

export const filterOf = (rule, credentials = {}, resource?) =>
  createEnforcer({ rules: { a: rule } })
    .for(credentials)
    .filter('a', resource);
