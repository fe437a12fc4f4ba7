import { rangesContain, type Ranges } from '@bylaw/core/internal';
import type { Budget } from '../budget.js';
import type { State } from './automaton.js';
import type { Constraint } from './language.js';

type TextResult = { readonly text: string } | 'impossible' | 'unsure';

/** The characters that a witness is written with, if they will do, best first. */
const PREFERRED = Array.from(
  'abcdefghijklmnopqrstuvwxyz0123456789_-/.ABCDEFGHIJKLMNOPQRSTUVWXYZ:~',
  (char) => char.charCodeAt(0),
);
const MOST_STATES = 20_000;

/** A short text that meets every constraint. */
export function findText(constraints: readonly Constraint[], budget: Budget): TextResult {
  const fits = (text: string): boolean =>
    constraints.every((constraint) => meetsConstraint(text, constraint));
  // Most patterns that must not match are never in the way, so each joins only once it has been.
  const active = constraints.filter(({ value }) => value);
  for (;;) {
    const found = searchAutomata(active, budget);
    if (typeof found === 'string') return fits('') ? { text: '' } : found;
    budget.spend(constraints.length * found.text.length);
    const broken = constraints.find((constraint) => !meetsConstraint(found.text, constraint));
    if (!broken) return { text: withDots(found.text, constraints, fits) };
    active.push(broken);
  }
}

function meetsConstraint(text: string, { language, value }: Constraint): boolean {
  return language.test(text) === value;
}

/** Runs the automata side by side, breadth first, over every text but the empty one. */
function searchAutomata(constraints: readonly Constraint[], budget: Budget): TextResult {
  const automata = constraints.map(({ language, value }) => language.automaton(value));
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
      if (states.some(({ settled }, at) => settled === !constraints[at]?.value)) continue;
      const key = states.map((state) => state.key).join(' ');
      if (seen.has(key)) continue;
      seen.add(key);
      const text = before + String.fromCodePoint(code);
      queue.push([text, states]);
      if (!states.every(({ accepts }, at) => accepts === constraints[at]?.value)) continue;
      if (constraints.every((constraint) => meetsConstraint(text, constraint))) return { text };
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
    ...PREFERRED,
    ...rest.filter((code) => code > 32),
    ...rest.filter((code) => code <= 32).reverse(),
  ];
  budget.spend((codes.length * sets.length) >> 3);
  const alphabet = new Map<string, number>();
  for (const code of codes) {
    let signature = '';
    for (const set of sets) signature += rangesContain(set, code) ? '1' : '0';
    if (!alphabet.has(signature)) alphabet.set(signature, code);
  }
  return [...alphabet.values()];
}

/** People write `/v2.0` for a dot, so a witness should not say `/v2a0`. */
function withDots(
  text: string,
  constraints: readonly Constraint[],
  fits: (text: string) => boolean,
): string {
  let best = text;
  for (let at = 1; at < text.length - 1; at += 1) {
    const dotted = `${text[at - 1]}.${text[at + 1]}`;
    if (!constraints.some(({ language, value }) => value && language.key.includes(dotted)))
      continue;
    const other = `${best.slice(0, at)}.${best.slice(at + 1)}`;
    if (fits(other)) best = other;
  }
  return best;
}
