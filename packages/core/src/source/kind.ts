export type FileKind = 'rules' | 'defaults' | 'protections' | 'statements' | 'config' | 'tests';

/** A key in YAML or JSON. */
function key(names: string, rest = ''): RegExp {
  return new RegExp(String.raw`(?:^[ \t-]*|[{,]\s*)["']?(?:${names})["']?[ \t]*:${rest}`, 'm');
}

/** What a file holds. It parses nothing, so that a broken file still gets the errors of its own kind. */
export function fileKindOf(written: string, path: string): FileKind {
  const text = written
    .replace(/\r\n?/g, '\n')
    .replace(/^(?:[ \t]*[#;].*|---.*|%YAML.*)/gm, '')
    .trim();
  if (text === '') return /\.(?:conf|ini)$/i.test(path) ? 'protections' : 'rules';
  if (/^\[(?!\s*(?:\]$|\{))[^\n]*\]/.test(text)) {
    if (/^\s*(?:\[oslo_policy\]|property_protection_file\b)/im.test(text)) return 'config';
    const hasOperations = /^[ \t]*(?:create|read|update|delete)[ \t]*[=:]/im.test(text);
    return !hasOperations && /^\[DEFAULT\]/m.test(text) ? 'config' : 'protections';
  }
  if (/^(?:-\s|\[\s*\{)/.test(text)) {
    const first = (pattern: RegExp): number => pattern.exec(text)?.index ?? Infinity;
    const isStatement = first(key('principal|action|effect')) < first(key('rule|check_str'));
    return isStatement ? 'statements' : 'defaults';
  }
  // A rule may have any of these names, but its value is no list of mappings.
  const entries = String.raw`\s*(?:#.*\s*)?(?:-\s+(?:[&{]|["']?\w+["']?:\s)|\[\s*(?:\{|\]\s*\}?$))`;
  if (key('policies|policy|schemas', entries).test(text)) return 'statements';
  const isTests =
    key('cases', entries).test(text) ||
    key('personas', String.raw`\s*(?:#.*\s*)?(?:\{|^[ \t]+[^\s[-].*:(?:\s|$))`).test(text) ||
    (key('invariants', String.raw`[ \t]*(?:#.*)?(?:$|[[{])`).test(text) &&
      /\bimplies\b/.test(text)) ||
    key('version', String.raw`[ \t]*\d+[ \t]*$`).test(text);
  return isTests ? 'tests' : 'rules';
}
