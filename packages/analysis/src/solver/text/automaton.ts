import { categoryRanges, rangesContain, type Anchor, type Ranges } from '@bylaw/core/internal';

export type Assertion = Anchor | { readonly negated: boolean; readonly ascii: boolean };

/** One instruction of a pattern's program. Without a `read` or a test, it only branches. */
export interface ProgramStep {
  readonly next: readonly number[];
  readonly read?: Ranges;
  readonly assert?: Assertion;
  /** Stands for what no automaton can test: a lookaround or a backreference. */
  readonly doubtful?: boolean;
  readonly accepts?: boolean;
}

export interface Program {
  readonly steps: readonly ProgramStep[];
  readonly start: number;
}

/** Where an automaton is after some text. States with one key behave alike from there on. */
export interface State {
  readonly key: string;
  /** Whether the text matches if it ends here. */
  readonly accepts: boolean;
  /** The answer, if no more text can change it. */
  readonly settled: boolean | undefined;
  next(code: number): State;
}

export interface Automaton {
  readonly start: State;
  /** It treats two characters alike unless one of these tells them apart. */
  readonly sets: readonly Ranges[];
}

export const ANY_CHARACTER: Ranges = [[0, 0x10ffff]];
const NEWLINE = 10;

/** All that an assertion can tell of a character. `edge` is the start or the end of the text. */
type Kind = 'edge' | 'newline' | 'lastNewline' | 'ascii' | 'unicode' | 'other';

export function settledState(answer: boolean): State {
  const state: State = { key: `${answer}`, accepts: answer, settled: answer, next: () => state };
  return state;
}

/**
 * A deterministic automaton, built as it is walked, for the texts in which a program finds a match.
 * With doubtful steps it accepts too much if it is `generous`, and too little if not.
 */
export function automatonOf({ steps, start }: Program, generous: boolean): Automaton {
  const isExact = !steps.some(({ doubtful }) => doubtful);
  const boundaries = steps.flatMap(({ assert }) => (typeof assert === 'object' ? assert : []));
  const ascii = boundaries.length > 0 ? categoryRanges('w', true) : [];
  const unicode = boundaries.some((one) => !one.ascii) ? categoryRanges('w', false) : [];
  const kindOf = (code: number): Kind => {
    if (code === NEWLINE) return 'newline';
    return rangesContain(ascii, code)
      ? 'ascii'
      : rangesContain(unicode, code)
        ? 'unicode'
        : 'other';
  };

  const reach = (
    from: readonly number[],
    passes: (assertion: Assertion) => boolean,
  ): ProgramStep[] => {
    const found: ProgramStep[] = [];
    const seen = new Set([start, ...from]);
    for (const at of seen) {
      const step = steps[at];
      if (!step || (step.doubtful && !generous) || (step.assert && !passes(step.assert))) continue;
      if (step.read || step.accepts) found.push(step);
      else for (const next of step.next) seen.add(next);
    }
    return found;
  };
  const between = (from: readonly number[], before: Kind, after: Kind): ProgramStep[] =>
    reach(from, (assertion) => assertionHolds(assertion, before, after));
  const advance = (found: readonly ProgramStep[], code: number): number[] => [
    ...new Set(found.flatMap(({ read, next }) => (read && rangesContain(read, code) ? next : []))),
  ];
  const hasMatch = (found: readonly ProgramStep[]): boolean => found.some(({ accepts }) => accepts);
  const isAnchored = reach([], (assertion) => assertion !== 'textStart').length === 0;

  const states = new Map<string, State>();
  const stateOf = (threads: number[], before: Kind, matched: boolean, ending: boolean): State => {
    // An inexact automaton goes on, so that the search tries the texts that its lookarounds name.
    if (matched && isExact) return settledState(true);
    const accepts = matched || ending || hasMatch(between(threads, before, 'edge'));
    if (isAnchored && threads.length === 0 && before !== 'edge' && !accepts) {
      return settledState(false);
    }
    const key = [threads.sort((a, b) => a - b), before, matched, accepts].join();
    const moves = new Map<number, State>();
    const move = (code: number): State => {
      const found = between(threads, before, kindOf(code));
      // Python's `$` also matches before a newline that ends the text.
      const last = code === NEWLINE ? between(threads, before, 'lastNewline') : undefined;
      const ends =
        last && (hasMatch(last) || hasMatch(between(advance(last, code), 'newline', 'edge')));
      return stateOf(advance(found, code), kindOf(code), matched || hasMatch(found), ends ?? false);
    };
    const state = states.get(key) ?? {
      key: String(states.size),
      accepts,
      settled: matched || undefined,
      next(code: number): State {
        const next = moves.get(code) ?? move(code);
        moves.set(code, next);
        return next;
      },
    };
    states.set(key, state);
    return state;
  };
  const read = new Set(steps.flatMap((step) => (step.read ? [step.read] : [])));
  return {
    start: stateOf([], 'edge', false, false),
    sets: [...read, ascii, unicode, [[NEWLINE, NEWLINE]]],
  };
}

function assertionHolds(assertion: Assertion, before: Kind, after: Kind): boolean {
  if (typeof assertion === 'object') {
    const isWord = (kind: Kind): boolean =>
      kind === 'ascii' || (kind === 'unicode' && !assertion.ascii);
    return (isWord(before) !== isWord(after)) !== assertion.negated;
  }
  switch (assertion) {
    case 'textStart':
      return before === 'edge';
    case 'lineStart':
      return before === 'edge' || before === 'newline';
    case 'textEnd':
      return after === 'edge';
    case 'end':
      return after === 'edge' || after === 'lastNewline';
    case 'lineEnd':
      return after === 'edge' || after === 'lastNewline' || after === 'newline';
  }
}
