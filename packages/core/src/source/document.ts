import { readFlatMap } from './flat.js';
import { inspectSource } from './inspect.js';
import type { Node } from './node.js';
import type { Reporter } from './reporter.js';
import type { Source } from './source.js';
import { withoutTabs } from './tabs.js';
import { readYaml } from './yaml.js';

/** Reads a YAML or JSON file. It gives `undefined` if there is no content, or after an error. */
export function readDocument(source: Source, reporter: Reporter): Node | undefined {
  if (!inspectSource(source, reporter)) return undefined;
  // A generated sample is comments alone, which the parser would hold in memory.
  if (!/^[ \t]*[^ \t\n#]/m.test(source.text)) return undefined;
  const flat = readFlatMap(source, reporter.limits.rules + 1);
  if (flat === undefined) return readYaml(withoutTabs(source, reporter), reporter);
  const extra = flat.entries[reporter.limits.rules];
  if (extra === undefined) return flat;
  reporter.limit(extra.key, 'rules', 'there are more entries here than');
  return undefined;
}
