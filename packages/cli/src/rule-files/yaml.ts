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

export function entry(name: string, rule: Rule): string {
  return `${quote(name)}: ${quote(rule)}`;
}

/** Any text as comment lines, none of which can end the comment or pass for a directive. */
export function comment(text: string, mark = '#'): string[] {
  return text
    .split(/\r\n|[\n\r\x85\u2028\u2029]/)
    .map((line) => line.replace(UNPRINTABLE, ' ').replace(/^\s*bylaw-format:/, 'bylaw-format :'))
    .map((line) => `${mark} ${line}`.trimEnd());
}
