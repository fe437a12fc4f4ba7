import { didYouMean } from './nearest.js';

/** What an option must be, in words, and the test for it. */
export type Expectation = readonly [words: string, test: (value: unknown) => boolean];

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

export const TEXT: Expectation = [
  'a string',
  (value: unknown): boolean => typeof value === 'string',
];
export const NAME: Expectation = ['a string that is not empty', isName];
export const NAMES: Expectation = [
  'an array of strings',
  (value: unknown): boolean => Array.isArray(value) && value.every(isName),
];
export const BOOLEAN: Expectation = [
  'true or false',
  (value: unknown): boolean => typeof value === 'boolean',
];
export const FUNCTION: Expectation = [
  'a function',
  (value: unknown): boolean => typeof value === 'function',
];
export const OBJECT: Expectation = [
  'an object',
  (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value),
];
export const ARRAY: Expectation = ['an array', Array.isArray];

export function oneOf(...values: readonly unknown[]): Expectation {
  const words = values.map((value) => JSON.stringify(value)).join(' or ');
  return [words, (value: unknown): boolean => values.includes(value)];
}

export function either(...expectations: readonly Expectation[]): Expectation {
  return [
    expectations.map(([words]) => words).join(', or '),
    (value: unknown): boolean => expectations.some(([, test]) => test(value)),
  ];
}

/** Refuses unknown and ill-typed options: a misspelled one would switch a protection off unseen. */
export function checkOptions(
  owner: string,
  options: unknown,
  expected: Readonly<Record<string, Expectation>>,
  required: readonly string[] = [],
): void {
  if (!OBJECT[1](options)) throw new TypeError(`${owner} takes an object of options.`);
  const given = new Map<string, unknown>(Object.entries(options as object));
  for (const name of new Set([...given.keys(), ...required])) {
    const value = given.get(name);
    const expectation = Object.hasOwn(expected, name) ? expected[name] : undefined;
    if (expectation === undefined) {
      const names = Object.keys(expected);
      const hint = didYouMean(name, names, `It takes ${names.join(', ')}.`);
      throw new TypeError(`${owner} has no option "${name}". ${hint}`);
    }
    if ((value !== undefined || required.includes(name)) && !expectation[1](value)) {
      throw new TypeError(`${owner}: the option "${name}" must be ${expectation[0]}.`);
    }
  }
}
