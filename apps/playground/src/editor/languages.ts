import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Kind } from '../workspace/workspace.js';
import { DEFAULTS_FILE, RULE_FILE, ruleLanguage } from './rule-language.js';

const protections = StreamLanguage.define({
  languageData: { commentTokens: { line: '#' } },
  token(stream) {
    if (stream.sol()) {
      if (stream.match(/^\s*[#;].*/)) return 'comment';
      if (stream.match(/^\[.*\]/)) return 'regexp';
      if (stream.match(/^[^\s=:]+(?=\s*[=:])/)) return 'propertyName';
    }
    if (stream.match(/^[@!](?=\s*(?:,|$))/)) return 'keyword';
    if (stream.match(/^[=:,]/)) return 'punctuation';
    if (!stream.match(/^[^\s,]+/)) stream.next();
    return null;
  },
});

const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, class: 'token-comment' },
    { tag: tags.propertyName, class: 'token-name' },
    { tag: tags.keyword, class: 'token-keyword' },
    { tag: tags.regexp, class: 'token-slot' },
    { tag: tags.punctuation, class: 'token-punctuation' },
  ]),
);

export function languageOf(kind: Kind): Extension {
  if (kind === 'protections') return [protections, highlighting];
  if (kind === 'rules') return [yaml(), highlighting, ruleLanguage(RULE_FILE)];
  if (kind === 'defaults') return [yaml(), highlighting, ruleLanguage(DEFAULTS_FILE)];
  return [yaml(), highlighting, EditorView.editorAttributes.of({ class: 'data' })];
}
