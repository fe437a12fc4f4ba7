import { findStray } from './causes.js';
import { isNull, placeWithin, type Node, type ScalarNode } from './node.js';
import type { Reporter } from './reporter.js';

/**
 * Reads a mapping with known keys. `known` gives each field's other spellings. An unknown or
 * repeated key is an error, since a restriction that is misspelled would silently not apply.
 */
export function readFields<Field extends string>(
  node: Node,
  what: string,
  known: Readonly<Record<Field, readonly string[]>>,
  required: readonly NoInfer<Field>[],
  reporter: Reporter,
): Partial<Record<Field, Node>> | undefined {
  const names = Object.keys(known) as Field[];
  if (node.type !== 'map') {
    const hint = `Write it as "key: value" lines, with the keys ${names.join(', ')}.`;
    reporter.error(node, { code: 'invalid-value', message: `${what} must be a mapping`, hint });
    return undefined;
  }
  const fields: Partial<Record<Field, Node>> = Object.create(null) as object;
  for (const { key, value } of node.entries) {
    const field = names.find((name) => name === key.text || known[name].includes(key.text));
    if (field === undefined) {
      const spellings = names.flatMap((name) => [name, ...known[name]]);
      const hint = reporter.suggest(key.text, spellings, `The keys are ${spellings.join(', ')}.`);
      const unknown = {
        code: 'unknown-key',
        message: `unknown key "${key.text}" in ${what}`,
        hint,
      };
      reporter.error(key, findStray(key.text) ?? unknown);
    } else if (fields[field]) {
      const message = `"${key.text}" is given twice in ${what}`;
      reporter.error(key, { code: 'duplicate-key', message, hint: 'Remove one of the two.' });
    } else {
      fields[field] = value;
    }
  }
  for (const name of required.filter((one) => !fields[one])) {
    const message = `${what} lacks ${[name, ...known[name]].map((one) => `"${one}"`).join(' or ')}`;
    reporter.error(node, { code: 'missing-key', message, hint: 'Add it.' });
  }
  return fields;
}

/** A node that must be some text. */
export function readText(node: Node, what: string, reporter: Reporter): ScalarNode | undefined {
  if (node.type !== 'scalar' || node.tag !== undefined || node.text === '' || isNull(node)) {
    const hint = 'Write one value, in quotes if it starts with a sign.';
    reporter.error(node, { code: 'invalid-value', message: `${what} must be text`, hint });
    return undefined;
  }
  const stray = findStray(node.text);
  if (stray) reporter.error(placeWithin(node, stray), stray);
  return stray ? undefined : node;
}

/** A node that is absent, null, or text for people, in which any character may stand. */
export function readProse(
  node: Node | undefined,
  what: string,
  reporter: Reporter,
): string | undefined {
  if (node === undefined || isNull(node)) return undefined;
  if (node.type === 'scalar' && node.tag === undefined) return node.text.trim() || undefined;
  const hint = 'Write one value, in double quotes if it starts with a sign or holds ": ".';
  reporter.error(node, { code: 'invalid-value', message: `${what} must be text`, hint });
  return undefined;
}

/** A node that is absent, null, some text, or a list of texts. */
export function readTexts(node: Node | undefined, what: string, reporter: Reporter): ScalarNode[] {
  if (node === undefined || isNull(node)) return [];
  const items = node.type === 'list' ? node.items : [node];
  return items.flatMap((item) => readText(item, what, reporter) ?? []);
}
