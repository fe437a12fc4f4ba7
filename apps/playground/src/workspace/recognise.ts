import type { Kind } from './workspace.js';

/** What a file holds. Nothing is parsed, so a broken file lands in the editor that can explain it. */
export function recognise(written: string, name: string): Kind | 'config' {
  const text = written.replace(/^(?:[ \t]*[#;]|---|%YAML).*/gm, '').trim();
  if (text === '') return /\.(?:conf|ini)$/i.test(name) ? 'protections' : 'rules';
  const has = (names: string, value = ''): boolean => key(names, value).test(text);

  if (/^(?:-\s|\[\s*[{\]])/.test(text)) {
    return has('principal') && !has('check_str') ? 'statements' : 'defaults';
  }
  if (text.startsWith('[')) {
    const hasOperations = /^[ \t]*(?:create|read|update|delete)[ \t]*[=:]/im.test(text);
    return !hasOperations && /^\[(?:DEFAULT|oslo_policy)\]/m.test(text) ? 'config' : 'protections';
  }
  // A rule may have any of these names, but its value is neither a mapping nor a list of them.
  const mapping = String.raw`(?:\s*\{|[ \t]*\n\s*[ \t]["']?[\w-]+["']?:(?:\s|$))`;
  const mappings = String.raw`\s*(?:-\s+(?:[&{]|["']?\w+["']?:\s)|\[\s*\{)`;
  if (has('policies|policy|schemas', mappings)) return 'statements';
  if (has('personas', mapping)) return 'personas';
  if (has('target', mapping)) return 'resource';
  return /[{ \t]["']?roles["']?:\s*(?:\[\s*["']?[\w-]+["']?\s*[,\]]|- )/.test(text)
    ? 'personas'
    : 'rules';
}

/** One of some keys in YAML or JSON, and the start of its value. */
function key(names: string, value: string): RegExp {
  return new RegExp(String.raw`(?:^|[\s{,])["']?(?:${names})["']?:${value}`);
}
