import { computed, signal, type ReadonlySignal } from '@preact/signals';
import { EMPTY_DRAFT, FIRST_VIEW, withTexts } from '../workspace/workspace.js';
import type { Kind, Settings, View } from '../workspace/workspace.js';

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly text: string;
}

export interface Jump {
  readonly kind: Kind;
  readonly line: number;
  readonly column: number;
}

export const draft = signal(EMPTY_DRAFT);
export const baseline = signal(EMPTY_DRAFT);
/** The draft as it came from an example, a file or a link. Whatever differs from it was typed. */
export const pristine = signal(EMPTY_DRAFT);
export const view = signal(FIRST_VIEW);
export const notice = signal<Notice>();
export const jump = signal<Jump>();

/** One part of the view, so that a change to another wakes nobody. */
export function viewed<Key extends keyof View>(key: Key): ReadonlySignal<View[Key]> {
  return computed(() => view.value[key]);
}

export function look(change: Partial<View>): void {
  view.value = { ...view.value, ...change };
}

export function edit(kind: Kind, text: string): void {
  draft.value = withTexts(draft.value, { [kind]: text });
}

export function configure(change: Partial<Settings>): void {
  draft.value = { ...draft.value, settings: { ...draft.value.settings, ...change } };
}

export function goTo(editor: View['editor'], line: number, column = 1): void {
  look({ editor });
  if (editor !== 'settings') jump.value = { kind: editor, line, column };
}
