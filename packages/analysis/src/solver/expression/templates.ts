import type { Cell, Fact, TemplatePart } from '../atoms.js';
import type { Classes } from '../classes.js';
import { wildcardLanguage } from './languages.js';

/** A cell that has the text of a filled template, such as `p-%(id)s`. */
export function templateCell(parts: readonly TemplatePart[]): Cell {
  return `template:${JSON.stringify(parts)}`;
}

export function partsOf(cell: Cell): readonly TemplatePart[] | undefined {
  if (!cell.startsWith('template:')) return undefined;
  return JSON.parse(cell.slice('template:'.length)) as TemplatePart[];
}

/** What follows for the cells of templates from their slots, and for a last open slot from its template. */
export function templateFacts(classes: Classes): Fact[] {
  const forms = new Map<string, Cell>();
  return [...classes.cells()].flatMap((cell): Fact[] => {
    const parts = partsOf(cell);
    if (!parts) return [];
    const runs = [''];
    for (const part of parts) {
      const text = classes.textOf(part);
      runs.push(text === undefined ? '' : (runs.pop() ?? '') + text);
    }
    const [first = '', last = ''] = runs;
    if (runs.length === 1) return [{ atom: { kind: 'is', cell, text: first }, value: true }];

    const form = classes.formOf(parts, false);
    const other = forms.get(form) ?? cell;
    forms.set(form, other);
    const facts: Fact[] = [
      { atom: { kind: 'matches', cell, language: wildcardLanguage(runs) }, value: true },
      { atom: { kind: 'same', cell, other }, value: true },
    ];
    // No text is longer than itself.
    for (const part of runs.join('') === '' ? [] : parts) {
      if (typeof part !== 'string' && !part.integer && classes.textOf(part) === undefined)
        facts.push({ atom: { kind: 'same', cell, other: part.cell }, value: false });
    }
    const { text } = classes.of(cell);
    const open = parts.find((part) => classes.textOf(part) === undefined);
    if (text === undefined || runs.length > 2 || typeof open !== 'object') return facts;
    const middle = text.slice(first.length, text.length - last.length);
    const kind = open.integer ? 'integer' : 'is';
    return [...facts, { atom: { kind, cell: open.cell, text: middle }, value: true }];
  });
}
