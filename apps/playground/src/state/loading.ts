import { batch, signal } from '@preact/signals';
import { messageOf } from '../engine/failure.js';
import { EXAMPLES, type Example } from '../examples/examples.js';
import { readFile, type Opened } from '../workspace/file.js';
import { readLink } from '../workspace/link.js';
import { differences, EMPTY_DRAFT, FIRST_VIEW, isOfPolicy } from '../workspace/workspace.js';
import { isSamePolicy, withTexts, type Draft, type Workspace } from '../workspace/workspace.js';
import { forgetResults } from './results.js';
import { baseline, draft, notice, pristine, view } from './store.js';

/** A load that would overwrite edits, and waits for the user's word. */
export interface Overwrite {
  readonly source: string;
  readonly parts: readonly string[];
  readonly settle: (mayOverwrite: boolean) => void;
}

export const overwrite = signal<Overwrite>();

export function hasEdits(): boolean {
  return differences(draft.value, pristine.value).length > 0;
}

export function show(workspace: Workspace, loaded = workspace.draft): void {
  batch(() => {
    forgetResults();
    // A copy, so that loading the same draft again counts as a change and brings results back.
    draft.value = { ...workspace.draft };
    baseline.value = workspace.baseline;
    pristine.value = loaded;
    view.value = workspace.view;
    notice.value = undefined;
  });
}

export async function openExample({ title, workspace }: Example): Promise<void> {
  if (!(await mayReplace(`The example "${title}"`, workspace.draft))) return;
  show(workspace);
  dropFragment();
}

/** Opens the link in the address bar, if there is one. */
export async function openLink(): Promise<void> {
  if (location.hash.length < 2) return;
  try {
    const workspace = await readLink(location.hash);
    if (await mayReplace('The link', workspace.draft)) show(workspace);
    else dropFragment();
  } catch (error) {
    notice.value = { tone: 'error', text: `The link was not opened. ${messageOf(error)}` };
  }
}

export async function openFiles(files: readonly File[]): Promise<void> {
  try {
    await place(await Promise.all(files.map(readFile)));
  } catch (error) {
    notice.value = { tone: 'error', text: `Nothing was opened. ${messageOf(error)}` };
  }
}

async function place(files: readonly Opened[]): Promise<void> {
  const [first] = files;
  if (!first) return;
  for (const file of files) {
    const twin = files.find((other) => other !== file && other.kind === file.kind);
    if (twin) throw new Error(`${file.name} and ${twin.name} both hold ${file.kind}. Choose one.`);
  }
  const texts = Object.fromEntries(files.map(({ kind, text }) => [kind, text]));
  // What is left of an untouched example would mix with the user's policy.
  const leavesExample =
    files.some(({ kind }) => isOfPolicy(kind)) &&
    EXAMPLES.some(({ workspace }) => isSamePolicy(workspace.draft, draft.value));
  const withFiles = (old: Draft): Draft => {
    const { personas, resource, request } = old.texts;
    return withTexts(
      leavesExample ? withTexts(EMPTY_DRAFT, { personas, resource, request }) : old,
      texts,
    );
  };

  const names = files.map(({ name }) => name).join(', ');
  if (!(await mayReplace(`Opening ${names}`, withFiles(draft.value)))) return;
  const looking = leavesExample ? FIRST_VIEW : view.value;
  show(
    {
      draft: withFiles(draft.value),
      baseline: withFiles(baseline.value),
      view: { ...looking, editor: first.kind },
    },
    withFiles(pristine.value),
  );
  dropFragment();
  notice.value = { tone: 'info', text: files.map(describe).join(' ') };
}

function describe({ name, kind, isGuessed }: Opened): string {
  const doubt = isGuessed ? ' It is not UTF-8, and was read as Windows-1252.' : '';
  return `Opened ${name} as ${kind}.${doubt}`;
}

async function mayReplace(source: string, next: Draft): Promise<boolean> {
  overwrite.value?.settle(false);
  const typed = differences(draft.value, pristine.value);
  const parts = differences(draft.value, next).filter((part) => typed.includes(part));
  if (parts.length === 0) return true;
  return new Promise((resolve) => {
    const settle = (mayOverwrite: boolean): void => {
      overwrite.value = undefined;
      resolve(mayOverwrite);
    };
    overwrite.value = { source, parts, settle };
  });
}

/** The address must not go on naming a policy that is no longer shown. */
function dropFragment(): void {
  history.replaceState(null, '', location.href.replace(/#.*/, ''));
}
