import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter } from '@codemirror/view';
import { highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import type { Problem } from '../engine/types.js';
import type { Kind } from '../workspace/workspace.js';
import { languageOf } from './languages.js';
import { theme } from './theme.js';

export interface EditorOptions {
  readonly kind: Kind;
  readonly label: string;
  readonly hint: string;
  readonly onEdit: (text: string) => void;
}

export interface Editor {
  /** Shows a text. One that was not typed here starts a new undo history. */
  show(text: string): void;
  underline(problems: readonly Problem[]): void;
  goTo(line: number, column: number): void;
  destroy(): void;
}

export function createEditor(host: HTMLElement, options: EditorOptions): Editor {
  let shown = '';
  // Tab is not bound, so it leaves the editor.
  const extensions = [
    lineNumbers(),
    history(),
    highlightSpecialChars(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
    placeholder(options.hint),
    languageOf(options.kind),
    theme,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': options.label, tabindex: '0' }),
    // The page opens a dropped file. The editor would paste it.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
    EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) options.onEdit((shown = state.doc.toString()));
    }),
  ];
  // In a shadow root CodeMirror adopts its styles. Elsewhere it needs 'unsafe-inline' for them.
  const root = host.attachShadow({ mode: 'open' });
  const view = new EditorView({ parent: root, root, extensions });

  return {
    show(text) {
      if (text !== shown) view.setState(EditorState.create({ doc: (shown = text), extensions }));
    },
    underline(problems) {
      const diagnostics = problems.map((problem) => diagnosticOf(problem, view.state.doc));
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    goTo(line, column) {
      const anchor = offsetOf(view.state.doc, line, column);
      const effects = EditorView.scrollIntoView(anchor, { y: 'center' });
      view.dispatch({ selection: { anchor }, effects });
      host.scrollIntoView({ block: 'nearest' });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}

/** Left to itself, Chromium gives the new text an inline style, which the page's policy refuses. */
function typeOverSelection({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
  const { state } = view;
  if (inputType !== 'insertText' || !data || !cancelable || state.selection.main.empty)
    return false;
  view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

function diagnosticOf(problem: Problem, doc: Text): Diagnostic {
  const { severity, line, column, length, message, hint } = problem;
  return {
    from: offsetOf(doc, line, column),
    to: offsetOf(doc, line, column + length),
    severity: severity === 'note' ? 'info' : severity,
    message: `${message}\n${hint}`,
  };
}

/** A place in stale results may lie past the end of the text. */
function offsetOf(doc: Text, line: number, column: number): number {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return Math.min(from + column - 1, to);
}
