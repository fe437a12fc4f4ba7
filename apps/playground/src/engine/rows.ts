import { matrix } from '@bylaw/analysis';
import type { Enforcer, PropertyOperation } from '@bylaw/core';
import { OPERATIONS, policyOf } from '@bylaw/core/internal';
import type { Scene } from './scene.js';
import { metaNamesOf } from './specimen.js';

/** What a row of the grid asks. */
export type Asked = { readonly name: string } & (
  | { readonly kind: 'rule' }
  | { readonly kind: 'request'; readonly action: string; readonly path: string }
  | { readonly kind: 'property'; readonly operation: PropertyOperation; readonly property: string }
);

/** Every rule, each request that a statement names, and each operation on a meta property. */
export function rowsOf({ enforcer, specimen }: Scene): Asked[] {
  const actions = matrix(enforcer, { personas: {} }).rows.map(({ action }) => action);
  const isProtected = specimen && policyOf(enforcer).protections;
  const operations = (isProtected ? metaNamesOf(specimen) : []).flatMap((property) =>
    OPERATIONS.map((operation): Asked => {
      return { kind: 'property', name: `property ${operation} ${property}`, operation, property };
    }),
  );
  return [...actions.map((name) => actionRow(enforcer, name)), ...operations];
}

/** Any rule can read `next`. Of the requests that statements decide, only an update has one. */
export function nextFor(asked: Asked, next: object | undefined): object | undefined {
  return asked.kind === 'rule' || (asked.kind === 'request' && asked.action === 'update')
    ? next
    : undefined;
}

function actionRow(enforcer: Enforcer<string>, name: string): Asked {
  if (policyOf(enforcer).rules.has(name)) return { kind: 'rule', name };
  const gap = name.indexOf(' /');
  return { kind: 'request', name, action: name.slice(0, gap), path: name.slice(gap + 1) };
}
