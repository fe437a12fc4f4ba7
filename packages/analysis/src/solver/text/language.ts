import { automatonOf, type Automaton, type Program, type ProgramStep } from './automaton.js';

/** A set of texts. */
export interface Language {
  /** Two with the same key have the same texts. */
  readonly key: string;
  /** One of the texts that looks ordinary. */
  readonly example?: string;
  /** The real matcher. */
  test(text: string): boolean;
  /** For texts that are not empty. Where it errs, a `generous` one accepts and the other does not. */
  automaton(generous: boolean): Automaton;
}

/** That a text is in a language, or that it is not. */
export interface Constraint {
  readonly language: Language;
  readonly value: boolean;
}

/** Most patterns are never compared, so `compile` is put off until one is. */
export function languageOf(
  key: string,
  test: (text: string) => boolean,
  compile: () => Program,
): Language {
  const built = new Map<boolean, Automaton>();
  return {
    key,
    test,
    automaton(generous) {
      const automaton = built.get(generous) ?? automatonOf(compile(), generous);
      built.set(generous, automaton);
      return automaton;
    },
  };
}

export function exactly(text: string): Language {
  const compile = (): Program => {
    const reads = Array.from(text, (char): Omit<ProgramStep, 'next'> => {
      const code = char.codePointAt(0) ?? 0;
      return { read: [[code, code]] };
    });
    const steps = [
      { assert: 'textStart' },
      ...reads,
      { assert: 'textEnd' },
      { accepts: true },
    ] as const;
    return { start: 0, steps: steps.map((step, at) => ({ ...step, next: [at + 1] })) };
  };
  return languageOf(`text ${text}`, (other) => other === text, compile);
}
