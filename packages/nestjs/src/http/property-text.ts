// A route's guarded properties in Markdown, for the people who read its OpenAPI page.
import type { PropertyRules } from '@bylaw/core';
import { needOf } from '@bylaw/core/internal';
import { pathOf, verbOf } from '../base/nest-private.js';
import type { GuardedPlan } from '../plan/types.js';

export type Properties = Readonly<Record<string, PropertyRules>>;

export function readRulesText(properties: Properties): string {
  return section(
    'These properties are not sent to every caller:',
    properties,
    'read',
    'is never sent',
  );
}

export function writeRulesText(properties: Properties, plan: GuardedPlan): string {
  // Those of related objects are never written.
  const own = plan.declared.served?.resource.properties;
  const written = Object.entries(properties).filter(([path]) => !own || Object.hasOwn(own, path));
  const use = writeUseOf(plan);
  if (!use) return '';
  const verb = use === 'create' ? 'set' : 'change';
  return section(
    `Not every caller may ${verb} these properties:`,
    Object.fromEntries(written),
    use,
    'is refused to everyone',
  );
}

function writeUseOf(plan: GuardedPlan): 'create' | 'write' | undefined {
  const { mode, list, bulk, target } = plan.options;
  if (list || mode === false) return undefined;
  if (bulk || mode === 'create') return 'create';
  const verb = verbOf(plan);
  if (mode !== undefined || verb === undefined || verb === 'PUT' || verb === 'PATCH')
    return 'write';
  if (verb !== 'POST') return undefined;
  const loads = plan.declared.served?.load && !target && /[:*]/.test(pathOf(plan) ?? '');
  return loads ? 'write' : 'create';
}

function section(
  title: string,
  properties: Properties,
  use: keyof PropertyRules,
  never: string,
): string {
  const lines = Object.entries(properties).flatMap(([path, rules]) => {
    const need = needOf(rules, use);
    return need === true ? [] : `- \`${path}\` ${need === false ? never : `needs \`${need}\``}.`;
  });
  return lines.length > 0 ? [title, '', ...lines].join('\n') : '';
}
