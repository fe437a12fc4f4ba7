// No database lowers text as JavaScript does. So the text that is wanted is spelled out instead,
// in every way that `toLowerCase` turns into it.

/** The one letter whose small form is two code points. */
export const DOTTED_I = { capital: '\u0130', small: 'i\u0307' };
/** Unicode has no letters with case in the higher planes. */
const END_OF_CASED = 0x20000;

let capitals: Map<string, string[]> | undefined;

function capitalsOf(letter: string): readonly string[] {
  if (!capitals) {
    capitals = new Map();
    for (let code = 0; code < END_OF_CASED; code += 1) {
      const capital = String.fromCodePoint(code);
      const small = capital.toLowerCase();
      if (small !== capital) capitals.set(small, [...(capitals.get(small) ?? []), capital]);
    }
  }
  return capitals.get(letter) ?? [];
}

/** For each letter of a text in lower case, what may stand in its place. */
export function choicesOf(text: string): string[][] {
  return [...text.matchAll(/i\u0307|./gsu)].map(({ 0: letter, index }) => {
    if (letter === DOTTED_I.small) return [letter, 'I\u0307', DOTTED_I.capital];
    if (letter !== 'σ' && letter !== 'ς') return [letter, ...capitalsOf(letter)];
    // Which small sigma the capital becomes depends on its neighbours.
    const fits = `${text.slice(0, index)}Σ${text.slice(index + 1)}`.toLowerCase() === text;
    return fits ? [letter, 'Σ'] : [letter];
  });
}

/** The body of a regular expression for the spellings, with each choice written by `write`. */
export function patternOf(text: string, write: (choice: string) => string): string {
  return choicesOf(text)
    .map((choices) => `(?:${choices.map(write).join('|')})`)
    .join('');
}

/** The spellings, or `undefined` if there are more than `most`. */
export function spellingsOf(text: string, most: number): string[] | undefined {
  let spellings = [''];
  for (const choices of choicesOf(text)) {
    if (spellings.length * choices.length > most) return undefined;
    spellings = spellings.flatMap((start) => choices.map((choice) => start + choice));
  }
  return spellings;
}
