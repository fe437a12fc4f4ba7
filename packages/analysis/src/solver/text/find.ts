import { contains, type Ranges } from '@bylaw/core/internal';
import type { Budget } from '../budget.js';
import type { State } from './automaton.js';
import type { Wish } from './language.js';

type Found = { readonly text: string } | 'impossible' | 'unsure';

/** The characters that a witness is written with, if they will do, the most welcome first. */
const WELCOME = Array.from(
  'abcdefghijklmnopqrstuvwxyz0123456789_-/.ABCDEFGHIJKLMNOPQRSTUVWXYZ:~',
  (char) => char.charCodeAt(0),
);
const MOST_STATES = 20_000;

/** A short text that grants every wish. */
export function findText(wishes: readonly Wish[], budget: Budget): Found {
  const fits = (text: string): boolean => wishes.every((wish) => grants(text, wish));
  // Most patterns that must not match are never in the way, so each joins only once it has been.
  const active = wishes.filter(({ value }) => value);
  for (;;) {
    const found = walk(active, budget);
    if (typeof found === 'string') return fits('') ? { text: '' } : found;
    budget.spend(wishes.length * found.text.length);
    const broken = wishes.find((wish) => !grants(found.text, wish));
    if (!broken) return { text: withDots(found.text, wishes, fits) };
    active.push(broken);
  }
}

function grants(text: string, { language, value }: Wish): boolean {
  return language.test(text) === value;
}

/** Runs the automata side by side, breadth first, over every text but the empty one. */
function walk(wishes: readonly Wish[], budget: Budget): Found {
  const automata = wishes.map(({ language, value }) => language.automaton(value));
  const alphabet = alphabetOf(
    automata.flatMap(({ sets }) => sets),
    budget,
  );
  const queue: [string, State[]][] = [['', automata.map(({ start }) => start)]];
  const seen = new Set<string>();
  let isSure = true;
  for (const [before, from] of queue) {
    if (seen.size > MOST_STATES) return 'unsure';
    budget.spend(alphabet.length * from.length);
    for (const code of alphabet) {
      const states = from.map((state) => state.next(code));
      if (states.some(({ settled }, at) => settled === !wishes[at]?.value)) continue;
      const key = states.map((state) => state.key).join(' ');
      if (seen.has(key)) continue;
      seen.add(key);
      const text = before + String.fromCodePoint(code);
      queue.push([text, states]);
      if (!states.every(({ accepts }, at) => accepts === wishes[at]?.value)) continue;
      if (wishes.every((wish) => grants(text, wish))) return { text };
      isSure = false;
    }
  }
  return isSure ? 'impossible' : 'unsure';
}

/** One character for each way to be in some of the sets and not in the others. */
function alphabetOf(all: readonly Ranges[], budget: Budget): number[] {
  const sets = [...new Map(all.map((set) => [set.join(), set])).values()];
  const edges = new Set([0, ...sets.flat().flatMap(([low, high]) => [low, high + 1])]);
  const rest = [...edges].filter((code) => code <= 0x10ffff).sort((a, b) => a - b);
  const codes = [
    ...WELCOME,
    ...rest.filter((code) => code > 32),
    ...rest.filter((code) => code <= 32).reverse(),
  ];
  budget.spend((codes.length * sets.length) >> 3);
  const alphabet = new Map<string, number>();
  for (const code of codes) {
    let signature = '';
    for (const set of sets) signature += contains(set, code) ? '1' : '0';
    if (!alphabet.has(signature)) alphabet.set(signature, code);
  }
  return [...alphabet.values()];
}

/** People write `/v2.0` for a dot, so a witness should not say `/v2a0`. */
function withDots(text: string, wishes: readonly Wish[], fits: (text: string) => boolean): string {
  let best = text;
  for (let at = 1; at < text.length - 1; at += 1) {
    const dotted = `${text[at - 1]}.${text[at + 1]}`;
    if (!wishes.some(({ language, value }) => value && language.key.includes(dotted))) continue;
    const other = `${best.slice(0, at)}.${best.slice(at + 1)}`;
    if (fits(other)) best = other;
  }
  return best;
}
