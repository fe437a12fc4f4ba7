import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { createEditor } from '../editor/editor.js';
import { survey, surveying } from '../state/results.js';
import { draft, edit, jump } from '../state/store.js';
import type { Kind } from '../workspace/workspace.js';
import { TITLES } from './words.js';

const HINTS: Record<Kind, string> = {
  rules:
    'Rules by name, in YAML or JSON:\n\ndelete_note: role:admin or target.author_id == caller.id',
  defaults: "The service's own rules, as a list:\n\n- name: delete_note\n  rule: role:admin",
  protections:
    'Who may touch which meta properties:\n\n[^billing_]\ncreate = admin\nread = @\nupdate = admin\ndelete = !',
  statements:
    'Statements, as a list:\n\n- principal: member\n  action: read\n  resource: { path: /v2/notes }',
  personas: 'Credentials by name:\n\nmember: { roles: [member], project_id: p1 }',
  resource:
    'A stored object, and if you like its definition:\n\ntarget: { id: n1, owner: p1 }\nresource: { name: note, core: [id, owner] }\n\nFor relations, define several by name under resources.',
  request:
    'What rules read as context, next and now:\n\ncontext: { mfa: true }\nnext: { id: n1, owner: p2 }\nnow: 2026-03-02T09:30:00Z\n\nAnd what a client writes:\n\nmode: merge\nbody: { owner: p2 }',
};

/** It stays mounted while hidden, which keeps its undo history and its place in the text. */
export function TextEditor({ kind, isShown }: { kind: Kind; isShown: boolean }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const editor = createEditor(host.current, {
      kind,
      label: TITLES[kind],
      hint: HINTS[kind],
      onEdit: (text) => edit(kind, text),
    });
    const stops = [
      effect(() => editor.show(draft.value.texts[kind])),
      effect(() => {
        const problems = survey.value?.problems ?? [];
        // The places are those of the text that was checked.
        if (surveying.outcome.value?.question.draft.texts[kind] !== draft.peek().texts[kind])
          return;
        editor.underline(problems.filter((problem) => problem.editor === kind));
      }),
      effect(() => {
        const to = jump.value;
        // A hidden editor takes no focus, so this waits until its tab is shown.
        if (to?.kind === kind) requestAnimationFrame(() => editor.goTo(to.line, to.column));
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      editor.destroy();
    };
  }, [kind]);
  return <div ref={host} class="editor" hidden={!isShown} />;
}
