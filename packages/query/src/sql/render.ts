import type { ColumnReference, Fragment, Param } from './fragment.js';

/** Writes a column as SQL text, or as an object of the ORM's that stands among the parameters. */
export type WriteColumn<Embedded extends object = never> = (
  reference: ColumnReference,
) => string | Embedded;

/** The arguments for another library's `sql` tag. */
export function split<Embedded extends object = never>(
  fragment: Fragment,
  writeColumn: WriteColumn<Embedded>,
): [TemplateStringsArray, ...(Param | Embedded)[]] {
  const texts = [''];
  const values: (Param | Embedded)[] = [];
  const addValue = (value: Param | Embedded): void => {
    texts[values.push(value)] = '';
  };
  const add = (part: Fragment[number]): void => {
    if (typeof part === 'string') texts[values.length] += part;
    else if ('param' in part) addValue(part.param);
    else if ('column' in part) {
      const written = writeColumn(part);
      if (typeof written === 'string') add(written);
      else addValue(written);
    } else for (const inner of part) add(inner);
  };
  add(fragment);
  return [Object.assign(texts, { raw: texts }), ...values];
}

/** The text with a placeholder for each parameter, and the parameters. */
export function render(
  fragment: Fragment,
  writeColumn: WriteColumn,
  placeholder: (index: number) => string,
): { sql: string; params: Param[] } {
  const [texts, ...params] = split(fragment, writeColumn);
  return { sql: texts.reduce((all, text, index) => all + placeholder(index - 1) + text), params };
}
