import { compareNumerals, lenientNumeralOf, type Numeral } from './numerals.js';

/** PostgreSQL takes a UUID with braces, and with its hyphens anywhere or nowhere. */
const UUID = /^\{?(?:[\da-f]-?){32}\}?$/;

/** Letters that Unicode does not decompose, and that collations take for these all the same. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  Æ: 'AE',
  Ð: 'D',
  Ø: 'O',
  Đ: 'D',
  Ħ: 'H',
  Ł: 'L',
  Œ: 'OE',
  ẞ: 'SS',
};

/** A text without what a database may ignore: case, accents, invisible characters, outer spaces. */
export function normalized(text: string): string {
  const bare = /[^ -~]/.test(text)
    ? text
        .normalize('NFKD')
        .toUpperCase()
        .replace(/[\p{M}\p{Cf}]|[^\P{Cc}\s]/gu, '')
        .replace(/[ÆÐØĐĦŁŒẞ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    : text;
  const lower = bare.trim().toLowerCase();
  return UUID.test(lower) ? lower.replace(/[{}-]/g, '') : lower;
}

/** Whether a database could store two different texts or numbers as the same value. */
export function couldBeStoredAlike(
  a: string | number | bigint,
  b: string | number | bigint,
): boolean {
  const [left, right] = [formsOf(String(a)), formsOf(String(b))];
  if (left.plain === right.plain) return true;
  return !!left.numeral && !!right.numeral && compareNumerals(left.numeral, right.numeral) === 0;
}

interface Forms {
  readonly text: string;
  readonly plain: string;
  readonly numeral: Numeral | undefined;
}

/** The last two texts, since one that a client sends can be long and meet every item of a list. */
let recent: readonly Forms[] = [];

function formsOf(text: string): Forms {
  let forms = recent.find((one) => one.text === text);
  if (!forms) {
    const plain = normalized(text);
    forms = { text, plain, numeral: lenientNumeralOf(plain) };
  }
  if (forms !== recent[0]) recent = [forms, ...recent.slice(0, 1)];
  return forms;
}
