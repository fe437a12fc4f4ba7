import type { ScopeType } from '../condition/condition.js';
import { readDocument } from '../source/document.js';
import { readFields, readProse, readText, readTexts } from '../source/fields.js';
import { isNull, type Node, type ScalarNode } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import type { Source } from '../source/source.js';

/** A default, before its rules are lowered. */
export interface Default {
  readonly name: ScalarNode;
  readonly rule: Node;
  readonly message: string | undefined;
  readonly scopeTypes: readonly ScopeType[];
  readonly deprecated?: { readonly name: string; readonly rule: Node | undefined };
  /** Every field, also those that change no decision. */
  readonly fields: Partial<Record<keyof typeof FIELDS, Node>>;
  readonly deprecatedFields?: Partial<Record<keyof typeof DEPRECATED_FIELDS, Node>> | undefined;
  readonly removalFields?: Partial<Record<keyof typeof REMOVAL_FIELDS, Node>> | undefined;
}

const SCOPE_TYPES: readonly ScopeType[] = ['system', 'domain', 'project'];

// Each field goes by its name in code, and by the one that OpenStack's exported defaults use.
const FIELDS = {
  name: [],
  rule: ['check_str'],
  description: [],
  message: [],
  operations: [],
  scopeTypes: ['scope_types'],
  deprecated: ['deprecated_rule'],
  deprecatedForRemoval: ['deprecated_for_removal'],
  deprecated_reason: [],
  deprecated_since: [],
} as const;
const DEPRECATED_FIELDS = {
  name: [],
  rule: ['check_str'],
  reason: ['deprecated_reason'],
  since: ['deprecated_since'],
} as const;
const REMOVAL_FIELDS = { reason: [], since: [] } as const;

export function readDefaults(source: Source, reporter: Reporter): Map<string, Default> {
  const defaults = new Map<string, Default>();
  const document = readDocument(source, reporter);
  if (document === undefined || isNull(document)) return defaults;
  if (document.type !== 'list') {
    reporter.error(document, {
      code: 'invalid-file',
      message: 'defaults are a list, with a name and a rule in each entry',
      hint: 'A mapping from names to rules is a policy file: pass it as that.',
    });
    return defaults;
  }
  for (const item of document.items) {
    const read = readDefault(item, reporter);
    if (!read) continue;
    const earlier = defaults.get(read.name.text)?.name;
    if (earlier) {
      reporter.error(read.name, {
        code: 'duplicate-rule',
        message: `"${earlier.text}" already has a default, on line ${source.lineAt(earlier.start)}`,
        hint: 'Remove one of the two.',
      });
    }
    defaults.set(read.name.text, read);
  }
  return defaults;
}

function readDefault(node: Node, reporter: Reporter): Default | undefined {
  const fields = readFields(node, 'a default', FIELDS, ['name', 'rule'], reporter);
  const name = fields?.name && readText(fields.name, 'the name', reporter);
  if (!name || !fields.rule) return undefined;

  const scopeTypes: ScopeType[] = [];
  for (const scope of readTexts(fields.scopeTypes, 'a scope type', reporter)) {
    const type = SCOPE_TYPES.find((one) => one === scope.text);
    if (type) scopeTypes.push(type);
    else {
      const hint = reporter.suggest(scope.text, SCOPE_TYPES, 'Use system, domain or project.');
      reporter.error(scope, {
        code: 'invalid-value',
        message: `unknown scope type "${scope.text}"`,
        hint,
      });
    }
  }

  const removal = fields.deprecatedForRemoval;
  const removalFields =
    removal?.type === 'map'
      ? readFields(removal, 'a removal', REMOVAL_FIELDS, [], reporter)
      : undefined;
  const message = readProse(fields.message, 'the message', reporter);
  const found = { name, rule: fields.rule, message, scopeTypes, fields, removalFields };
  if (!fields.deprecated || isNull(fields.deprecated)) return found;
  const old = readFields(fields.deprecated, 'a deprecated rule', DEPRECATED_FIELDS, [], reporter);
  const oldName = old?.name && readText(old.name, 'the name', reporter);
  const deprecated = { name: (oldName ?? name).text, rule: old?.rule };
  return { ...found, deprecated, deprecatedFields: old };
}
