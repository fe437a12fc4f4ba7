import { syntaxTree } from '@codemirror/language';
import { RangeSetBuilder, type EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin } from '@codemirror/view';
import type { DecorationSet, ViewUpdate } from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';
import { tokensInQuotes, tokensOf } from './rule-tokens.js';

/** Where the rules of a file stand, by the keys over a node, from the outermost. */
export interface Layout {
  holdsRule(keys: readonly string[]): boolean;
  /** Whether the last key is a field of a rule map. */
  isField(keys: readonly string[]): boolean;
}

export const RULE_FILE: Layout = {
  holdsRule: (keys) => keys.length < 2 || keys[1] === 'rule',
  isField: (keys) => keys.length === 2 && /^(?:rule|description|message)$/.test(keys[1] ?? ''),
};

export const DEFAULTS_FILE: Layout = {
  holdsRule: (keys) => /^(?:rule|check_str)$/.test(keys.at(-1) ?? ''),
  isField: () => false,
};

const SCALARS = ['Literal', 'QuotedLiteral', 'BlockLiteralContent'];

/** Colours the rules inside YAML or JSON. */
export function ruleLanguage(layout: Layout): Extension {
  return ViewPlugin.define(
    (view) => ({
      decorations: decorate(view, layout),
      update(update: ViewUpdate): void {
        const isParsed = syntaxTree(update.startState) !== syntaxTree(update.state);
        if (isParsed || update.viewportChanged) this.decorations = decorate(update.view, layout);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
}

function decorate({ state, viewport }: EditorView, layout: Layout): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const mark = (from: number, to: number, type: string): void =>
    builder.add(from, to, Decoration.mark({ class: `token-${type}` }));
  syntaxTree(state).iterate({
    ...viewport,
    enter({ name, node, from, to }) {
      if (name !== 'Key' && !SCALARS.includes(name)) return true;
      const keys = keysOver(node, state);
      if (name === 'Key') {
        if (layout.isField(keys)) mark(from, to, 'field');
      } else if (layout.holdsRule(keys)) {
        const text = state.sliceDoc(from, Math.min(to, viewport.to));
        const tokens = name === 'QuotedLiteral' ? tokensInQuotes(text) : tokensOf(text);
        for (const token of tokens) mark(from + token.from, from + token.to, token.type);
      }
      return false;
    },
  });
  return builder.finish();
}

function keysOver(node: SyntaxNode, state: EditorState): string[] {
  const keys: string[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    const key = outer.name === 'Pair' && outer.getChild('Key');
    if (key) keys.unshift(state.sliceDoc(key.from, key.to).replace(/^["']|["']$/g, ''));
  }
  return keys;
}
