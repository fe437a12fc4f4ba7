/** What every driver can bind. */
export type Param = string | number | boolean;

/** A column, kept apart from the text so that an ORM can bind it to the table that it means. */
export interface ColumnReference {
  readonly column: string;
  readonly table?: string;
}

/** SQL text with its parameters and columns in place. */
export type Fragment = readonly (string | { readonly param: Param } | ColumnReference | Fragment)[];

/** Takes only fragments, so that no value can become SQL text by a slip. */
export function sql(texts: TemplateStringsArray, ...inner: Fragment[]): Fragment {
  const parts: Fragment[number][] = [texts[0] ?? ''];
  inner.forEach((part, index) => parts.push(part, texts[index + 1] ?? ''));
  return parts;
}

export function param(value: Param): Fragment {
  return [{ param: value }];
}

function join(parts: readonly Fragment[], separator: string): Fragment {
  return parts.map((part, index) => (index === 0 ? part : [separator, part]));
}

/** SQLite nests a chain one level for each part, and refuses a depth of 1,000. */
const LONGEST_CHAIN = 64;

export function group(kind: 'and' | 'or', parts: readonly Fragment[]): Fragment {
  if (parts.length <= LONGEST_CHAIN) return sql`(${join(parts, kind === 'or' ? ' OR ' : ' AND ')})`;
  const half = parts.length >> 1;
  return group(kind, [group(kind, parts.slice(0, half)), group(kind, parts.slice(half))]);
}

export function oneOf(value: Fragment, list: readonly Fragment[]): Fragment {
  const items = join(list, ', ');
  return list.length === 1 ? sql`${value} = ${items}` : sql`${value} IN (${items})`;
}

/** Whether a value is one of some words that this package's own code names. */
export function oneOfWords(value: Fragment, words: readonly string[]): Fragment {
  return oneOf(
    value,
    words.map((word) => [`'${word}'`]),
  );
}
