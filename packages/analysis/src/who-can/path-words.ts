import type { Operand, Path } from '@bylaw/core/internal';

/** What the words call the things that a condition is about. */
export interface Names {
  /** Under `on` it is the related object. */
  readonly target: string;
  readonly isUnderOn: boolean;
  /** By the name that a `some` or an `every` binds. */
  readonly items: ReadonlyMap<string, string>;
  /** The words for items that are in use, also by the rules round this one. */
  readonly taken: readonly string[];
}

export const OWN_NAMES: Names = {
  target: 'the target',
  isUnderOn: false,
  items: new Map(),
  taken: [],
};

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export function operandWords(operand: Operand, names: Names): string {
  switch (operand.kind) {
    case 'path':
      return pathWords(operand, names);
    case 'constant':
      return typeof operand.value === 'string'
        ? JSON.stringify(operand.value)
        : String(operand.value);
    case 'now':
      return timeWords(operand.offset);
  }
}

export function pathWords({ root, item, steps }: Path, names: Names): string {
  const name = steps.map((step) => (/^[\w$]+$/.test(step) ? step : JSON.stringify(step))).join('.');
  const of = (holder: string): string => (name ? `${holder}'s ${name}` : holder);
  if (item !== undefined) return of(names.items.get(item) ?? item);
  switch (root) {
    case 'caller':
    case 'context':
      return of(`the ${root}`);
    case 'target':
      return of(names.target);
    case 'next':
      return `${of(names.target)} after the write`;
  }
}

/** Whether a null there is a value. In the credentials and the context it counts as missing. */
export function canBeNull({ root, isOptional }: Path): boolean {
  return isOptional || root === 'target' || root === 'next';
}

function timeWords(offset: number): string {
  if (offset === 0) return 'now';
  const [unit, length] = UNITS.find((one) => offset % one[1] === 0) ?? ['second', 1000];
  const count = Math.abs(offset) / length;
  return `${count} ${unit}${count === 1 ? '' : 's'} ${offset < 0 ? 'ago' : 'from now'}`;
}
