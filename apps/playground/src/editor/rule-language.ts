import { syntaxTree } from '@codemirror/language';
import { RangeSetBuilder, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin } from '@codemirror/view';
import type { DecorationSet, ViewUpdate } from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';

/** Each group is named after the class of its text. */
const TOKEN = new RegExp(
  [
    String.raw`(?<slot>%\([^)\s]{0,255}\)[a-z])`,
    String.raw`(?<=^|[\s(])(?<keyword>and|or|not|@|!)(?=$|[\s()])`,
    String.raw`(?<=^|[\s(])(?<constant>'[^'\n]*'|True|False|None|\d+)(?=:)`,
    String.raw`(?<=^|[\s(])(?<kind>[^\s():]+:)`,
  ].join('|'),
  'gi',
);
const SCALARS = ['Literal', 'QuotedLiteral', 'BlockLiteralContent'];

/** Colours the rules inside YAML or JSON: every value, or only those under a key like `keys`. */
export function ruleLanguage(keys?: RegExp): Extension {
  return ViewPlugin.define(
    (view) => ({
      decorations: decorate(view, keys),
      update(update: ViewUpdate): void {
        const isParsed = syntaxTree(update.startState) !== syntaxTree(update.state);
        if (isParsed || update.viewportChanged) this.decorations = decorate(update.view, keys);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
}

function decorate({ state, viewport }: EditorView, keys: RegExp | undefined): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  syntaxTree(state).iterate({
    ...viewport,
    enter({ name, node, from, to }) {
      if (name === 'Key') return false;
      if (!SCALARS.includes(name)) return true;
      const key = keyOver(node);
      if (keys && !(key && keys.test(state.sliceDoc(key.from, key.to)))) return false;
      const quote = name === 'QuotedLiteral' ? 1 : 0;
      for (const match of state
        .sliceDoc(from + quote, Math.min(to - quote, viewport.to))
        .matchAll(TOKEN)) {
        const [token] = Object.entries(match.groups ?? {}).find(([, text]) => text) ?? [];
        const start = from + quote + match.index;
        builder.add(start, start + match[0].length, Decoration.mark({ class: `token-${token}` }));
      }
      return false;
    },
  });
  return builder.finish();
}

function keyOver(node: SyntaxNode | null): SyntaxNode | null {
  return node && (node.name === 'Pair' ? node.getChild('Key') : keyOver(node.parent));
}
