import type { Node } from './node.js';
import { Reporter } from './reporter.js';
import { Source } from './source.js';
import { readYaml } from './yaml.js';

const TAB_WIDTHS = [2, 4, 8];

/**
 * YAML forbids indenting with tabs, since their width decides the nesting. This replaces them with
 * spaces, but only if all the usual tab widths that parse give the same data.
 */
export function withoutTabs(source: Source, { limits, compat }: Reporter): Source {
  if (!/^ *\t/m.test(source.text)) return source;
  const meaningOf = (one: Source): string | undefined => {
    const reporter = new Reporter(limits, compat);
    const node = readYaml(one, reporter);
    return reporter.errorCount === 0 ? JSON.stringify(node ? dataOf(node) : null) : undefined;
  };
  if (meaningOf(source) !== undefined) return source;
  const readings = new Map<string | undefined, Source>();
  for (const width of TAB_WIDTHS) {
    const spaces = (indent: string): string => indent.replaceAll('\t', ' '.repeat(width));
    const widened = new Source(source.file, source.text.replace(/^[ \t]+/gm, spaces));
    readings.set(meaningOf(widened), widened);
  }
  readings.delete(undefined);
  return readings.size === 1 ? ([...readings.values()][0] ?? source) : source;
}

function dataOf(node: Node): unknown {
  if (node.type === 'scalar') return node.text;
  if (node.type === 'list') return node.items.map(dataOf);
  return { entries: node.entries.map(({ key, value }) => [key.text, dataOf(value)]) };
}
