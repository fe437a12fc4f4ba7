import type { Rule } from '@bylaw/core';
import { escapeUnit } from '../output/terminal.js';

/** What YAML 1.1 or 1.2 refuses, takes for a line break, or shows as nothing. */
const UNPRINTABLE = /[\p{Cc}\p{Surrogate}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** A name or a rule on one line, which YAML, JSON and JavaScript all read the same. */
export function quote(value: Rule): string {
  return typeof value === 'string'
    ? JSON.stringify(value).replace(UNPRINTABLE, escapeUnit)
    : `[${value.map(quote).join(', ')}]`;
}

/** A rule with what a rule map can hold beside it. */
export interface Entry {
  readonly name: string;
  readonly rule: Rule;
  readonly description?: string | undefined;
  readonly message?: string | undefined;
}

/** An entry on one line, which fits into YAML and into JSON. */
export function entryLine(entry: Entry): string {
  const fields = fieldsOf(entry).map(([key, value]) => `"${key}": ${value}`);
  return `${quote(entry.name)}: ${fields.length > 1 ? `{ ${fields.join(', ')} }` : quote(entry.rule)}`;
}

/** An entry in YAML, with a line for each field of a rule map. `remark` ends its first line. */
export function entryBlock(entry: Entry, remark = ''): string[] {
  const fields = fieldsOf(entry).map(([key, value]) => `  ${key}: ${value}`);
  const [head, below] =
    fields.length > 1 ? [`${quote(entry.name)}:`, fields] : [entryLine(entry), []];
  return [`${head} ${remark}`.trimEnd(), ...below];
}

function fieldsOf(entry: Entry): [key: string, value: string][] {
  return (['rule', 'description', 'message'] as const).flatMap((key) => {
    const value = entry[key];
    return value === undefined ? [] : [[key, quote(value)]];
  });
}

/** Any text as comment lines, none of which can end the comment or pass for a directive. */
export function comment(text: string, mark = '#'): string[] {
  return text
    .split(/\r\n|[\n\r\x85\u2028\u2029]/)
    .map((line) => line.replace(UNPRINTABLE, ' ').replace(/^\s*bylaw-format:/, 'bylaw-format :'))
    .map((line) => `${mark} ${line}`.trimEnd());
}
