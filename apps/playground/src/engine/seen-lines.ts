import type { SeenPart } from '@bylaw/analysis/internal';
import type { SeenProperty } from './types.js';

/** An object that loses nothing is shown on one line, if its JSON is no longer than this. */
const LONGEST_UNOPENED = 60;

/**
 * A line for each property, and for what is inside those that lose something.
 *
 * @param atBest A read in which every remote or custom check passes its rule.
 * @param atWorst The same read, in which none does.
 */
export function linesOf(
  atBest: readonly SeenPart[],
  atWorst: readonly SeenPart[],
  prefix = '',
  depth = 0,
): SeenProperty[] {
  return atBest.flatMap((part, index) => {
    const worst = atWorst[index] ?? part;
    const path = prefix + part.name;
    if (part.shape === 'meta' && worst.fate === 'shown' && part.parts.length > 0) {
      const metas = linesOf(part.parts, worst.parts, `${path}.`, depth);
      return metas.map((one) =>
        one.depth === depth ? { ...one, name: `${part.name}.${one.name}` } : one,
      );
    }
    const fate = fateOf(part, worst);
    const line = { name: part.name, path, depth, fate, reason: reasonFor(part, fate) };
    const value = JSON.stringify(part.value);
    if (part.fate !== 'shown') return { ...line, value };
    // What is sent of an object that may itself be left out is settled by the better case.
    const inner = linesOf(part.parts, fate === 'shown' ? worst.parts : [], `${path}.`, depth + 1);
    const isOpened =
      inner.some((one) => one.fate !== 'shown') ||
      (value.length > LONGEST_UNOPENED && value.includes('{'));
    return isOpened && inner.length > 0 ? [line, ...inner] : { ...line, value };
  });
}

function fateOf(best: SeenPart, worst: SeenPart): SeenProperty['fate'] {
  if (best.fate !== worst.fate && best.fate === 'shown') return 'unknown';
  return best.fate === 'hidden' ? 'stripped' : best.fate;
}

function reasonFor(
  { answer, isUnlisted }: SeenPart,
  fate: SeenProperty['fate'],
): string | undefined {
  if (isUnlisted) return 'not listed';
  return fate === 'unknown' || answer?.allowed === false ? answer?.action : undefined;
}
