import { PolicyError, type EnforcerOptions } from '@bylaw/core';
import {
  buildPolicy,
  nodesOf,
  settingsOf,
  Source,
  sourcesOf,
  writtenRules,
  type Policy,
  type Settings,
  type Sources,
} from '@bylaw/core/internal';
import type { Content, Text } from './bundle.js';
import { joinDefaults } from './defaults.js';
import { FleetError } from './errors.js';

/** What a service brings to a published policy. Of its settings, a bundle replaces the five that it has. */
export interface Service {
  readonly defaults: Source | undefined;
  readonly settings: Settings;
}

export function serviceOf(options: EnforcerOptions): Service {
  return { defaults: sourcesOf(options).defaults, settings: settingsOf(options) };
}

/**
 * What to publish, once it has loaded as a follower will load it.
 *
 * @throws PolicyError
 */
export function contentOf(sources: Sources, service: Service): Content {
  const copy = ({ file, text }: Text): Text => ({ file, text });
  const { compat, protectionFormat, defaultRule, enforceNewDefaults, enforceScope } =
    service.settings;
  const content: Content = {
    defaults: sources.defaults ? copy(sources.defaults) : null,
    rules: sources.rules.map(copy),
    protections: sources.protections ? copy(sources.protections) : null,
    statements: sources.statements.map(copy),
    compat: compat ? 'oslo' : null,
    protectionFormat,
    defaultRule,
    enforceNewDefaults,
    enforceScope,
    checks: [],
  };
  return { ...content, checks: customCheckKinds(policyFrom(content, service)) };
}

/** @throws PolicyError, or FleetError if the service lacks a custom check */
export function policyFrom(content: Content, service: Service): Policy {
  // Without its code, "plan:free" would be read as a credential, and "not plan:free" would allow.
  const missing = content.checks.filter((kind) => !service.settings.checks.has(kind));
  if (missing.length > 0) {
    const message = `The policy uses custom checks that were not given: ${missing.join(', ')}.`;
    throw new FleetError('missing-check', message);
  }
  const { compat, protectionFormat, defaultRule, enforceNewDefaults, enforceScope } = content;
  const settings = {
    ...service.settings,
    compat: compat === 'oslo',
    protectionFormat,
    defaultRule,
    enforceNewDefaults,
    enforceScope,
  };
  const read = ({ file, text }: Text): Source => new Source(file, text);
  const published = {
    defaults: content.defaults ? read(content.defaults) : undefined,
    rules: content.rules.map(read),
    protections: content.protections ? read(content.protections) : undefined,
    statements: content.statements.map(read),
  };
  const defaults = joinDefaults(service.defaults, published.defaults, settings);
  const policy = buildPolicy({ ...published, defaults }, settings);
  if (definesNothing(policy, published)) throw emptyPolicy();
  return policy;
}

/** Whether the published texts define nothing. The service's own defaults do not count. */
function definesNothing(policy: Policy, published: Sources): boolean {
  if (policy.statements.all.length > 0 || policy.protections?.sections.length) return false;
  const { rules, origin } = policy;
  if (origin.sources.defaults?.text === published.defaults?.text) return rules.size === 0;
  const written = writtenRules({ rules, origin: { ...origin, sources: published } });
  return written.defaults.size + written.layers.length === 0;
}

function emptyPolicy(): PolicyError {
  return new PolicyError([
    {
      severity: 'error',
      file: '<sources>',
      line: 1,
      column: 1,
      code: 'empty-file',
      message: 'the policy is empty: it has no rule, default, protection or statement',
      hint: 'Check that the files were read. To drop every override, restate one default.',
    },
  ]);
}

function customCheckKinds({ rules }: Policy): string[] {
  const kinds = new Set<string>();
  for (const node of nodesOf({ kind: 'or', conditions: [...rules.values()] })) {
    if (node.kind === 'custom') kinds.add(node.text.replace(/[\s:].*/s, ''));
  }
  return [...kinds].sort();
}
