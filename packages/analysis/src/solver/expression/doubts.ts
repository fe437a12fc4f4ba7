import { cellsOf, type Atom, type Fact } from '../atoms.js';
import { placeOf, type Place } from './places.js';

/** What a value is if an atom is true of it, where that is something that JSON cannot hold. */
export function beyondJson(atom: Atom): string | undefined {
  if (atom.kind === 'date') return 'a Date';
  if (atom.kind === 'idObject') return 'an id object';
  if (atom.kind === 'unreadable') return 'a value that cannot be read, such as a promise';
  const isHole = atom.kind === 'missing' && typeof placeOf(atom.cell)?.at(-1) === 'number';
  return isHole ? 'undefined' : undefined;
}

/** Why a model that could not be ruled out may have no witness. */
export function doubtOf(facts: readonly Fact[], isCutOff: boolean): string {
  if (isCutOff) return 'it depends on quantifiers that alternate';
  if (facts.some(({ atom }) => atom.kind === 'fits'))
    return 'it depends on a pattern from the request';
  for (const { atom, value } of facts) {
    const kind = value ? beyondJson(atom) : undefined;
    const [place] = kind ? cellsOf(atom).map(placeOf) : [];
    if (place) return `it may show if ${pathOf(place)} is ${kind}, which JSON cannot hold`;
  }
  return 'no example was found, and none was ruled out';
}

function pathOf([root, ...steps]: Place): string {
  return root + steps.map((step) => (typeof step === 'number' ? '[]' : `.${step}`)).join('');
}
