import { styleText } from 'node:util';

/** What commands a terminal, ends a line, or reorders the text around it. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Surrogate}\u2028\u2029]/gu;

export type Style = 'red' | 'green' | 'yellow' | 'dim' | 'bold';

export interface JsonFlag {
  readonly json?: boolean;
}

/** A character as JSON, YAML and JavaScript write it. It must be a single UTF-16 unit. */
export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text from a file or an argument, as part of one line. */
export function safe(text: string): string {
  return text.replace(UNSAFE, escapeUnit);
}

export function safeLines(text: string): string {
  return text.split('\n').map(safe).join('\n');
}

/** Text of any number of lines, none of which can pass for a line of the result. */
export function indented(text: string): string[] {
  return text.split('\n').map((line) => `  ${safe(line)}`.trimEnd());
}

export function paint(style: Style, text: string): string {
  const { NO_COLOR, TERM } = process.env;
  return process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb' ? styleText(style, text) : text;
}

export function print(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`);
}

export function printJson(value: unknown): void {
  print([safeLines(JSON.stringify(value, null, 2))]);
}

/** What is no part of the result goes to standard error. */
export function printNote(text: string): void {
  process.stderr.write(`${text}\n`);
}

const noted = new Set<string>();

/** For a note that several decisions of one run may call for. */
export function printNoteOnce(text: string): void {
  if (!noted.has(text)) printNote(text);
  noted.add(text);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
