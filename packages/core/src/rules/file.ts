import { NEVER, type Condition } from '../condition/condition.js';
import { findStray, SLASH_COMMENT } from '../source/causes.js';
import { readFields, readProse } from '../source/fields.js';
import { isNull, placeWithin, type Node, type ScalarNode } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import type { Source } from '../source/source.js';
import { readPolicyDocument } from './line-breaks.js';
import type { RuleReader } from './value.js';

/** A rule under its name. */
export interface Definition {
  readonly name: ScalarNode;
  /** What it was lowered from. */
  readonly values: readonly Node[];
  readonly condition: Condition;
  /** What a client is told when the action is refused. */
  readonly message?: string | undefined;
  readonly description?: string | undefined;
}

const RULE_MAP = { rule: [], description: [], message: [] } as const;

/** Reads one policy file into its rules by name. */
export function readRuleFile(source: Source, reader: RuleReader): Map<string, Definition> {
  const { reporter } = reader;
  const definitions = new Map<string, Definition>();
  const document = readPolicyDocument(source, reporter);
  if (document === undefined || isNull(document)) return definitions;
  if (document.type !== 'map') {
    if (document.type === 'list' && document.items.length === 0) return definitions;
    const stray = document.type === 'scalar' ? findStray(document.text) : undefined;
    reporter.error(
      document,
      stray ?? {
        code: 'invalid-file',
        message: `a policy file maps names to rules, but this is ${document.type === 'list' ? 'a list' : 'a single value'}`,
        hint: 'Write one rule a line, with a space after the colon: "delete_subject": "role:admin".',
      },
    );
    return definitions;
  }

  const latest = new Map<string, { key: ScalarNode; value: Node }>();
  for (const entry of document.entries) {
    if (!checkRuleName(entry.key, reporter)) continue;
    const earlier = latest.get(entry.key.text)?.key;
    if (earlier) {
      reporter.warn(entry.key, {
        code: 'duplicate-rule',
        message: `"${earlier.text}" is also defined on line ${source.lineAt(earlier.start)}`,
        hint: 'The last one wins. Remove the other.',
      });
    }
    latest.set(entry.key.text, entry);
  }
  for (const { key, value } of latest.values()) {
    definitions.set(key.text, readDefinition(key, value, reader));
  }
  return definitions;
}

function readDefinition(name: ScalarNode, value: Node, reader: RuleReader): Definition {
  const { reporter } = reader;
  // Any other mapping is more likely a check with a space after its colon.
  const isRuleMap =
    !reporter.compat &&
    value.type === 'map' &&
    value.entries.some(({ key }) => Object.hasOwn(RULE_MAP, key.text));
  if (!isRuleMap) return { name, values: [value], condition: reader.read(value) };
  const { rule, message, description } =
    readFields(value, 'a rule', RULE_MAP, ['rule'], reporter) ?? {};
  return {
    name,
    values: [rule ?? value],
    condition: rule ? reader.read(rule) : NEVER,
    message: readProse(message, 'the message', reporter),
    description: readProse(description, 'the description', reporter),
  };
}

/**
 * A damaged name defines some other rule, and leaves the action that was meant to fall to the
 * default. It gives false if the entry is not worth reading further.
 */
function checkRuleName(key: ScalarNode, reporter: Reporter): boolean {
  if (key.plain && /^\/[/*]/.test(key.text)) {
    reporter.error(key, SLASH_COMMENT);
    return false;
  }
  const stray = findStray(key.text);
  if (stray) {
    reporter.mistake(placeWithin(key, stray), stray);
    return reporter.compat;
  }
  if (key.tag !== undefined || (key.plain && /^$|["\n]|'$/.test(key.text))) {
    const hint = 'Put the name in double quotes, and check the quotes and commas before it.';
    reporter.error(key, {
      code: 'syntax',
      message: 'cannot read this as the name of a rule',
      hint,
    });
    return false;
  }
  if (key.text !== key.text.trim()) {
    const hint = 'It names another action than the one without. Remove the space.';
    reporter.warn(key, {
      code: 'doubtful-name',
      message: 'the name starts or ends with a space',
      hint,
    });
  }
  return true;
}
