import { choicesOf, DOTTED_I } from '../spellings.js';
import type { Scalar } from '../values.js';
import { group, oneOf, oneOfWords, param, sql, type Fragment } from './fragment.js';
import { nullTest, type Grammar, type Operand } from './grammar.js';
import { jsonOperand } from './json.js';

const STORAGE_CLASSES: Readonly<Record<string, readonly string[]>> = {
  null: ['null'],
  string: ['text'],
  number: ['integer', 'real'],
  other: ['blob'],
};

function writeValue(value: Scalar): Fragment {
  if (typeof value === 'bigint') return sql`+CAST(${param(String(value))} AS INTEGER)`;
  if (value === Infinity) return sql`9e999`;
  if (value === -Infinity) return sql`-9e999`;
  // TypeORM writes a number into the SQL, where the digits of a large double are another integer.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    return sql`+CAST(${param(value)} AS REAL)`;
  if (typeof value !== 'string') return param(Number(value));
  if (!value.includes('\0')) return param(value);
  // Some drivers end a parameter at its first NUL.
  const escaped = value.replaceAll('%', '%p').replaceAll('\0', '%0');
  return sql`replace(replace(${param(escaped)}, '%0', char(0)), '%p', '%')`;
}

function isCaseless(text: Fragment, wanted: string): Fragment {
  // GLOB stops at a NUL, and takes one code point at a time.
  if (wanted.includes('\0'))
    throw new Error('SQLite cannot compare a role that has a NUL. Use widen() with skip.');
  const glob = choicesOf(wanted).map(([letter = '', ...capitals]) => {
    if (letter === DOTTED_I.small) return '[iI]\u0307';
    const needsSet = capitals.length > 0 || '*?['.includes(letter);
    return needsSet ? `[${letter}${capitals.join('')}]` : letter;
  });
  const undotted = sql`replace(${text}, ${param(DOTTED_I.capital)}, ${param(DOTTED_I.small)})`;
  return sql`instr(${text}, char(0)) = 0 AND ${undotted} GLOB ${param(glob.join(''))}`;
}

/** Whatever type a column is declared with, each of its values has a type of its own. */
function mixed(column: Fragment): Operand {
  const isOfType: Operand['isOfType'] = (types) =>
    oneOfWords(
      sql`typeof(${column})`,
      types.flatMap((type) => STORAGE_CLASSES[type] ?? []),
    );
  return {
    number: sql`CASE WHEN ${isOfType(['number'])} THEN ${column} END`,
    isOfType,
    isCaseless: (text) => group('and', [isOfType(['string']), isCaseless(column, text)]),
    isOneOf(values, only) {
      const list = values.map(writeValue);
      // The column itself uses an index. With a plus it has no affinity, so 7 is not '7'.
      const tests = [oneOf(column, list), oneOf(sql`+${column} COLLATE BINARY`, list)];
      if (only)
        tests.push(oneOfWords(sql`typeof(${column})`, [only === 'bigint' ? 'integer' : 'real']));
      return group('and', tests);
    },
  };
}

export const sqlite: Grammar = {
  // In double quotes, a name that is no column would be read as a string.
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  number: writeValue,
  // abs() fails on the smallest integer.
  isFinite: (value) => sql`(${value} NOT IN (9e999, -9e999))`,
  isPresent: (column) => sql`${column} IS NOT NULL`,
  column(column, { type }) {
    if (type !== 'boolean') return mixed(column);
    return {
      ...mixed(column),
      isOneOf: (values) => oneOf(column, values.map(writeValue)),
      isOfType: (types) => nullTest(column, types),
    };
  },
  jsonType: (column) => sql`json_type(${column})`,
  json(column, key) {
    // A path cannot name every key. The inner SELECT keeps json_each's own columns, such as
    // `value`, from hiding the table's. Of two equal keys the last counts, as for JSON.parse.
    // No app has these aliases: TypeORM rewrites whatever looks like a property of one of its own.
    const read = (part: Fragment): Fragment =>
      sql`(SELECT bylaw_entry.${part} FROM (SELECT ${column} AS bylaw_json) AS bylaw_row, json_each(bylaw_row.bylaw_json) AS bylaw_entry WHERE bylaw_entry.key = ${writeValue(key)} ORDER BY bylaw_entry.id DESC LIMIT 1)`;
    const [type, atom] = [read(sql`type`), read(sql`atom`)];
    return jsonOperand({
      type,
      typeNames: {
        null: ['null'],
        string: ['text'],
        number: ['integer', 'real'],
        boolean: ['true', 'false'],
        other: ['array', 'object'],
      },
      flag: type,
      number: sql`CAST(${atom} AS REAL)`,
      writeNumber: (value) => sql`CAST(${writeValue(value)} AS REAL)`,
      isOneOf: (texts) => oneOf(atom, texts.map(writeValue)),
      isCaseless: (text) => isCaseless(atom, text),
    });
  },
};
