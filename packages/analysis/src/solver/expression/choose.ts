import { cellsOf, isExpressionAtom, type Fact } from '../atoms.js';
import type { TextClass } from '../classes.js';
import { clockTimes, instants, numerals, variants } from './candidates.js';
import { NOW, placeOf } from './places.js';
import { partsOf } from './templates.js';
import type { Texts, ValueTheory } from './theory.js';

/** Facts that give every value a text, or `undefined` if none was found for one. */
export function chooseTexts(given: readonly Fact[], theory: ValueTheory): Fact[] | undefined {
  let facts = [...given];
  const first = theory.solve(facts);
  if (first === 'impossible') return undefined;
  let texts = first;
  const taken = new Set(given.flatMap(({ atom }) => ('text' in atom ? atom.text : [])));
  for (const cell of cellsInOrder(given, first)) {
    const one = texts.classes.of(cell);
    if (one.text !== undefined) continue;
    const count = facts.length;
    const tried = new Set<string>();
    for (const text of candidatesFor(one, texts, facts, taken, theory)) {
      if (tried.has(text)) continue;
      tried.add(text);
      const more: Fact[] = [...facts, { atom: { kind: 'is', cell, text }, value: true }];
      const solved = theory.solve(more);
      if (solved === 'impossible') continue;
      [facts, texts] = [more, solved];
      taken.add(text);
      break;
    }
    if (facts.length === count) return undefined;
  }
  const { classes } = texts;
  return [...classes.cells()].flatMap((cell): Fact | [] => {
    const { text } = classes.of(cell);
    return text === undefined ? [] : { atom: { kind: 'is', cell, text }, value: true };
  });
}

/** The clock and the slots of templates come first, and what must differ only slightly from another text last. */
function cellsInOrder(facts: readonly Fact[], { classes, scales }: Texts): TextClass['name'][] {
  const cells = [...new Set(facts.flatMap(({ atom }) => cellsOf(atom)))];
  const slots = cells
    .flatMap((cell) => partsOf(cell) ?? [])
    .flatMap((part) => (typeof part === 'string' ? [] : part.cell));
  const patterns = facts.flatMap(({ atom }) =>
    atom.kind === 'fits' ? classes.of(atom.other) : [],
  );
  const rankOf = (one: TextClass): number => {
    if (patterns.includes(one)) return 3;
    return scales.has(one) ? 0 : one.constraints.length > 0 ? 1 : 2;
  };
  const compared = new Set(
    facts.flatMap(({ atom }) => (isExpressionAtom(atom) ? cellsOf(atom) : [])),
  );
  const values = cells
    .filter(
      (cell) =>
        compared.has(cell) ||
        placeOf(cell) !== undefined ||
        classes.of(cell).constraints.length > 0,
    )
    .sort((a, b) => rankOf(classes.of(a)) - rankOf(classes.of(b)));
  return [...cells.filter((cell) => cell === NOW), ...slots, ...values];
}

function* candidatesFor(
  one: TextClass,
  texts: Texts,
  facts: readonly Fact[],
  taken: ReadonlySet<string>,
  theory: ValueTheory,
): Generator<string> {
  const { classes, scales, orders, alike } = texts;
  if (one === classes.of(NOW)) return yield* clockTimes(orders.instant.boundsOf(one));
  const scale = scales.get(one);
  const room =
    one.excluded.size + facts.filter(({ atom, value }) => !value && 'other' in atom).length;
  if (one.integer !== undefined) yield* [one.integer, `${one.integer}.5`];
  if (scale === 'instant') yield* instants(orders.instant.boundsOf(one), room);
  if (scale === 'numeral' || (!scale && (one.isTyped || [...orders.numeral.open()].includes(one))))
    yield* numerals(orders.numeral.boundsOf(one), room);

  const model = alike.textFor(one);
  if (model !== undefined) yield* variants(model, room);
  for (const { language, value } of one.constraints)
    if (value && language.example) yield language.example;
  let count = 1;
  while (taken.has(`id-${count}`)) count += 1;
  yield `id-${count}`;
  for (const { atom, value } of facts) {
    if (atom.kind !== 'fits' || classes.of(atom.other) !== one) continue;
    const text = classes.of(atom.cell).text?.replace(/[\\*]/g, '\\$&') ?? '';
    yield* value ? [text, `${text}*`, `*${text}`, '*'] : ['\\\\'];
  }
  // A text that another value has already may be just the one that this must not have.
  for (const avoided of [[...taken], []]) {
    const found = theory.textFor(one, texts, avoided);
    if (typeof found === 'object')
      yield* [found.text, `${found.text}${count}`, `${count}${found.text}`];
  }
}
