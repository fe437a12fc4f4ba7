import { safe } from './terminal.js';

/** The first row is the header. */
export type Rows = readonly (readonly string[])[];

export function textTable(rows: Rows, style: (cell: string) => string): string[] {
  return padded(rows.map((row) => row.map(safe))).map((row, line) =>
    row
      .map((cell, column) => (line > 0 && column > 0 ? cell.replace(/\S+/, style) : cell))
      .join('  ')
      .trimEnd(),
  );
}

export function markdownTable(rows: Rows): string[] {
  // An underscore within a word is no emphasis, and most names have one.
  const special = /[\\`*[\]<>|&~$@#!]|(?<![^\W_])_|_(?![^\W_])|:(?=\/\/)/g;
  const [header = [], ...body] = padded(
    rows.map((row) => row.map((cell) => safe(cell).replace(special, '\\$&'))),
  );
  const rule = header.map((cell) => '-'.repeat(cell.length));
  return [header, rule, ...body].map((row) => `| ${row.join(' | ')} |`);
}

export function csvTable(rows: Rows): string[] {
  return rows.map((row) => row.map(csvCell).join(','));
}

/** A spreadsheet runs a formula and reads a number, a date or a truth value even in quotes. */
function csvCell(cell: string): string {
  const isText =
    /^\p{L}/u.test(cell) &&
    !/^(?:true|false|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\d\s,./-]+)$/i.test(
      cell,
    );
  const text = safe(isText ? cell : `'${cell}`);
  return /[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function padded(rows: Rows): string[][] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 3),
  );
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
}
