import { DataReader, resolveLimits, Source, type Node } from '@bylaw/core/internal';
import { DIALECTS, EMPTY_DRAFT, FIRST_VIEW, KINDS, normalized, PANELS } from './workspace.js';
import type { Draft, View, Workspace } from './workspace.js';

/**
 * Format 2 adds the text `request`, which a reader of format 1 would drop without a word. Format 3
 * adds keys to that text and to `resource`, which an earlier reader would take for mistakes.
 */
export const LATEST_FORMAT = 3;

/** The earliest format that holds a workspace, so that an earlier release can open its link. */
export function formatOf({ draft, baseline }: Workspace): number {
  return Math.max(formatOfTexts(draft.texts), formatOfTexts(baseline.texts));
}

function formatOfTexts({ resource, request }: Draft['texts']): number {
  const [described, asked] = [resource, request].map((text) =>
    new DataReader(resolveLimits()).document(new Source('', text)),
  );
  const definition = valueOf(described, 'resource');
  const isThird =
    valueOf(described, 'resources') ??
    valueOf(definition, 'closed', 'properties', 'relations', 'parent') ??
    valueOf(asked, 'body', 'mode', 'filled');
  return isThird ? 3 : request === '' ? 1 : 2;
}

function valueOf(node: Node | undefined, ...keys: string[]): Node | undefined {
  if (node?.type !== 'map') return undefined;
  return node.entries.find(({ key }) => keys.includes(key.text))?.value;
}

/** The baseline has only the texts that differ from the draft's. */
export function toStored({ draft, baseline, view }: Workspace): object {
  const changed = KINDS.filter((kind) => baseline.texts[kind] !== draft.texts[kind]);
  const texts = Object.fromEntries(changed.map((kind) => [kind, baseline.texts[kind]]));
  return { draft, baseline: { texts, settings: baseline.settings }, view };
}

/** Anyone can write a link, so this takes known fields of the right type and nothing else. */
export function fromStored(stored: unknown): Workspace {
  const { draft: storedDraft, baseline = {}, view = {} } = fieldsOf(stored);
  const draft = draftOf(storedDraft, EMPTY_DRAFT);
  return { draft, baseline: draftOf(baseline, draft), view: viewOf(view) };
}

function draftOf(stored: unknown, usual: Draft): Draft {
  const { texts = {}, settings = {} } = fieldsOf(stored);
  const read: Record<keyof Draft['texts'], string> = shaped(texts, usual.texts);
  for (const kind of KINDS) read[kind] = normalized(read[kind]);
  return { texts: read, settings: shaped(settings, usual.settings) };
}

function viewOf(stored: unknown): View {
  const { cell: _cell, ...usual } = FIRST_VIEW;
  const view = shaped(stored, usual);
  const { cell } = fieldsOf(stored);
  return {
    ...view,
    editor: oneOf(view.editor, [...KINDS, 'settings'], usual.editor),
    panel: oneOf(view.panel, PANELS, usual.panel),
    dialect: oneOf(view.dialect, DIALECTS, usual.dialect),
    cell: cell == null ? null : shaped(cell, { row: '', persona: '' }),
  };
}

/** The fields that `usual` has, each of its type there. One that is left out keeps that value. */
function shaped<Shape extends object>(stored: unknown, usual: Shape): Shape {
  const fields = fieldsOf(stored);
  const entries = Object.entries(usual).map(([name, value]: [string, unknown]) => {
    const given = fields[name] ?? value;
    if (typeof given !== typeof value) throw new TypeError(`"${name}" has the wrong type.`);
    return [name, given];
  });
  return Object.fromEntries(entries) as Shape;
}

function oneOf<Value>(value: Value, known: readonly Value[], usual: Value): Value {
  return known.includes(value) ? value : usual;
}

function fieldsOf(stored: unknown): Record<string, unknown> {
  if (typeof stored !== 'object' || stored === null || Array.isArray(stored)) {
    throw new TypeError('An object is missing.');
  }
  return stored as Record<string, unknown>;
}
