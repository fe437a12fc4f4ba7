import {
  childrenOf,
  credentialPathsOf,
  labelOf,
  pathsOf,
  slotsOf,
  type Condition,
  type TestCondition,
} from '@bylaw/core/internal';

/** The inputs that some checks read. All differ, so each check can be given the result it needs. */
type Inputs = readonly string[];

/** What one pass over a condition shows. It spares the solver nearly every rule of a real policy. */
export interface Traits {
  /** Its value, if its constants alone settle it. */
  readonly settled: boolean | undefined;
  /**
   * Whether it passes when every check fails, as for a caller without credentials. `undefined` if
   * it has an expression, which is then unknown and does not fail.
   */
  readonly bare: boolean | undefined;
  /** Inputs that can make it pass, and fail. `undefined` if only the solver can tell. */
  readonly toPass: Inputs | undefined;
  readonly toFail: Inputs | undefined;
}

const MOST_INPUTS = 16;

const FOR_THE_SOLVER: Traits = {
  settled: undefined,
  bare: undefined,
  toPass: undefined,
  toFail: undefined,
};

export function traitsOf(condition: Condition, known: Map<Condition, Traits>): Traits {
  let traits = known.get(condition);
  if (!traits) {
    const parts = childrenOf(condition).map((child) => traitsOf(child, known));
    known.set(condition, (traits = combine(condition, parts)));
  }
  return traits;
}

function combine(condition: Condition, parts: readonly Traits[]): Traits {
  switch (condition.kind) {
    case 'constant':
      return traitsOfConstant(condition.value);
    case 'rule':
      return parts[0] ?? traitsOfConstant(false);
    case 'not':
      return negateTraits(traitsOfAll(parts));
    case 'and':
      return traitsOfAll(parts);
    case 'or':
      return negateTraits(traitsOfAll(parts.map(negateTraits)));
    case 'test':
      return traitsOfTest(condition);
    case 'some':
    case 'every':
    case 'on':
      // Even a constant inside leaves these unknown for a missing list or object.
      return FOR_THE_SOLVER;
    case 'fault':
    case 'scope':
    case 'role':
    case 'credential':
    case 'pattern':
    case 'target':
    case 'compare':
    case 'property':
    case 'present':
    case 'same':
    case 'custom':
    case 'remote':
      return traitsOfCheck(condition);
  }
}

/** For a check that reads one thing, can have either result, and fails without credentials. */
function traitsOfCheck(condition: Condition): Traits {
  const read = slotsOf(condition).map(({ name }) => `target ${name}`);
  if (condition.kind === 'target' && read.length === 0 && !condition.template.flaw) {
    const text = condition.template.parts.filter((part) => typeof part === 'string').join('');
    return traitsOfConstant(condition.oneOf.includes(text));
  }
  const credentials = credentialPathsOf(condition).map(({ names }) => `credential ${names.at(-1)}`);
  read.push(...(credentials.length > 0 ? credentials : [labelOf(condition).toLowerCase()]));
  return { settled: undefined, bare: false, toPass: read, toFail: read };
}

/** A test can have either result if each of its sides can be chosen freely. */
function traitsOfTest(test: TestCondition): Traits {
  if (test.form === 'among' && test.constants.length === 0) return traitsOfConstant(test.negated);
  if (test.form === 'compare' && test.operator === 'like') return FOR_THE_SOLVER;
  const read: string[] = [];
  for (const { root, steps } of pathsOf(test)) {
    const [name] = steps;
    // A role check reads the same list, and goes by its own text.
    if (name === undefined || (root === 'caller' && name === 'roles')) return FOR_THE_SOLVER;
    const side = root === 'caller' ? 'credential' : root;
    // An older check goes by its whole dotted name.
    read.push(...new Set([`${side} ${name}`, `${side} ${steps.join('.')}`]));
  }
  const sides = 'left' in test ? [test.left, ...('right' in test ? [test.right] : [])] : [];
  if (sides.some(({ kind }) => kind === 'now')) read.push('now');
  if (new Set(read).size < read.length) return FOR_THE_SOLVER;
  return { ...FOR_THE_SOLVER, toPass: read, toFail: read };
}

function traitsOfConstant(value: boolean): Traits {
  const always = { settled: true, bare: true, toPass: [], toFail: undefined };
  return value ? always : negateTraits(always);
}

function negateTraits({ settled, bare, toPass, toFail }: Traits): Traits {
  return {
    settled: settled === undefined ? undefined : !settled,
    bare: bare === undefined ? undefined : !bare,
    toPass: toFail,
    toFail: toPass,
  };
}

function traitsOfAll(parts: readonly Traits[]): Traits {
  if (parts.some(({ settled }) => settled === false)) return traitsOfConstant(false);
  if (parts.every(({ settled }) => settled)) return traitsOfConstant(true);
  const way = parts.flatMap(({ toPass }) => toPass ?? []);
  const isWay =
    parts.every(({ toPass }) => toPass) &&
    way.length <= MOST_INPUTS &&
    new Set(way).size === way.length;
  return {
    settled: undefined,
    bare: parts.some(({ bare }) => bare === undefined)
      ? undefined
      : parts.every(({ bare }) => bare),
    toPass: isWay ? way : undefined,
    toFail: parts.find(({ toFail }) => toFail)?.toFail,
  };
}
