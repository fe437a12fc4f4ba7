import { EditorView } from '@codemirror/view';

const underline = (colour: string, style: string): Record<string, string> => ({
  backgroundImage: 'none',
  paddingBottom: '0',
  textDecoration: `underline ${style} var(${colour})`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

/** Its colours are the page's variables, so one theme serves light and dark. */
export const theme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.7' },
  '.cm-content': { padding: '10px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 8px 0 calc(6px + 2ch)', textIndent: '-2ch' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 10px', minWidth: '40px' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { background: 'var(--wash)' },
  '.cm-placeholder': { color: 'var(--muted)', textIndent: '0' },
  '.cm-tooltip, .cm-panels': { background: 'var(--raised)', color: 'var(--text)' },
  '.cm-tooltip': { border: '1px solid var(--edge)', borderRadius: '6px', overflow: 'hidden' },
  '.cm-panels-bottom': { borderTop: '1px solid var(--line)' },
  '.cm-button, .cm-textfield': {
    background: 'var(--surface)',
    border: '1px solid var(--edge)',
    borderRadius: '4px',
    color: 'var(--text)',
    fontSize: '12px',
  },
  '.cm-searchMatch': { background: 'var(--open-wash)', outline: '1px solid var(--open)' },
  '.cm-diagnostic': {
    fontFamily: 'var(--sans)',
    maxWidth: 'min(440px, 80vw)',
    padding: '6px 10px',
  },
  '.cm-lintRange-error': { ...underline('--bad', 'wavy'), backgroundColor: 'var(--bad-wash)' },
  '.cm-lintRange-warning': underline('--open', 'wavy'),
  '.cm-lintRange-info': underline('--accent', 'dotted'),
  '.token-comment': { color: 'var(--muted)', fontStyle: 'italic' },
  '.token-name': { color: 'var(--text)', fontWeight: '600' },
  '&.data .token-name': { color: 'var(--accent)', fontWeight: '400' },
  '.token-keyword': { color: 'var(--keyword)', fontWeight: '600' },
  '.token-field, .token-field .token-name': { color: 'var(--muted)', fontWeight: '400' },
  '.token-operator': { color: 'var(--keyword)' },
  '.token-kind, .token-root': { color: 'var(--accent)' },
  '.token-slot, .token-step': { color: 'var(--slot)' },
  '.token-string': { color: 'var(--good)' },
  '.token-constant, .token-number, .token-duration': { color: 'var(--open)' },
  '.token-punctuation': { color: 'var(--muted)' },
});
