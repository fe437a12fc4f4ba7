import { lenientNumeralOf, normalized, runsOf, textOf } from '@bylaw/core/internal';
import { atomKey, cellsOf, type Atom, type Fact } from '../atoms.js';
import type { Budget } from '../budget.js';
import type { Classes, TextClass } from '../classes.js';
import { findText } from '../text/find.js';
import { exactly, type Constraint } from '../text/language.js';
import { classify } from '../theory.js';
import { alikeLanguage, foldedLanguage, scaleLanguage, wildcardLanguage } from './languages.js';
import { Likeness } from './likeness.js';
import { compareOn, magnitudeOf, SCALES, type Scale } from './magnitudes.js';
import { Order } from './order.js';
import { constantCell, constantOf } from './places.js';
import { templateFacts } from './templates.js';

/** What some facts say of the texts of single values. */
export interface Texts {
  readonly classes: Classes;
  readonly scales: ReadonlyMap<TextClass, Scale>;
  readonly orders: Readonly<Record<Scale, Order>>;
  readonly alike: Likeness;
  readonly folded: Likeness;
}

type TextResult = ReturnType<typeof findText>;

/**
 * Checks that facts about the texts of values can hold together: their equalities, patterns, order
 * and likeness. Every proof rests on `impossible`, so only what no request can do may get it.
 */
export class ValueTheory {
  readonly #found = new Map<string, TextResult>();

  constructor(
    /** Whether to rule out lists in credentials that only older checks read. */
    readonly scalar: boolean,
    readonly budget: Budget,
  ) {}

  solve(given: readonly Fact[]): Texts | 'impossible' {
    const facts = [...given];
    const derived = new Set<string>();
    for (;;) {
      const texts = this.#sort(facts);
      const more = texts && consequencesOf(facts, texts);
      if (!texts || !more) return 'impossible';
      const count = facts.length;
      for (const fact of more) {
        const key = `${fact.value} ${atomKey(fact.atom)}`;
        if (!derived.has(key)) facts.push(fact);
        derived.add(key);
      }
      if (facts.length > count) continue;
      const isStuck = (one: TextClass): boolean => this.textFor(one, texts) === 'impossible';
      return [...texts.classes.all()].some(isStuck) ? 'impossible' : texts;
    }
  }

  /** A text that fits the patterns of a class, if it has any and no text yet. */
  textFor(
    one: TextClass,
    { scales, alike, folded }: Texts,
    more: readonly string[] = [],
  ): TextResult | undefined {
    if (one.text !== undefined) return undefined;
    const [scale, model, role] = [scales.get(one), alike.textFor(one), folded.textFor(one)];
    const asRole = role === undefined ? undefined : foldedLanguage(role);
    if (one.constraints.length === 0 && !asRole) return undefined;
    const languages = [
      asRole ?? (model === undefined ? undefined : alikeLanguage(model)),
      scale && scaleLanguage(scale, (text) => magnitudeOf(scale, text) !== undefined),
    ];
    const constraints: Constraint[] = [
      ...one.constraints,
      ...languages.flatMap((language) => (language ? { language, value: true } : [])),
      ...[...one.excluded, ...more].map((text) => ({ language: exactly(text), value: false })),
    ];
    const key = JSON.stringify(constraints.map(({ language, value }) => [language.key, value]));
    const found = this.#found.get(key) ?? findText(constraints, this.budget);
    this.#found.set(key, found);
    return found;
  }

  #sort(given: readonly Fact[]): Texts | undefined {
    const facts = [...given];
    for (const cell of new Set(given.flatMap(({ atom }) => cellsOf(atom)))) {
      const text = constantOf(cell);
      if (text !== undefined) facts.push({ atom: { kind: 'is', cell, text }, value: true });
    }
    const classes = classify(facts, this.scalar, this.budget);
    const scales = classes && scalesOf(facts, classes);
    if (!classes || !scales) return undefined;
    const numeral = new Order('numeral', facts, classes, this.budget);
    const instant = new Order('instant', facts, classes, this.budget);
    const [alike, folded] = [
      new Likeness('alike', facts, classes),
      new Likeness('folded', facts, classes),
    ];
    if (![numeral, instant, alike, folded].every(({ isPossible }) => isPossible)) return undefined;
    return { classes, scales, orders: { numeral, instant }, alike, folded };
  }
}

/** The scale of each class that must be on one, or `undefined` if the facts contradict each other. */
function scalesOf(facts: readonly Fact[], classes: Classes): Map<TextClass, Scale> | undefined {
  const scales = new Map<TextClass, Scale>();
  const denied: [TextClass, Scale][] = [];
  for (const { atom, value } of facts) {
    if (atom.kind !== 'numeral' && atom.kind !== 'instant') continue;
    const one = classes.of(atom.cell);
    if (one.text !== undefined && (magnitudeOf(atom.kind, one.text) !== undefined) !== value)
      return undefined;
    if (!value) denied.push([one, atom.kind]);
    else if ((scales.get(one) ?? atom.kind) === atom.kind) scales.set(one, atom.kind);
    else return undefined;
  }
  return denied.some(([one, scale]) => scales.get(one) === scale) ? undefined : scales;
}

const holds = (atom: Atom): Fact => ({ atom, value: true });

/** What one part of the theory has found that another must know, or `undefined` for a contradiction. */
function consequencesOf(facts: readonly Fact[], texts: Texts): Fact[] | undefined {
  const ofLikeness = likenessFacts(texts);
  const ofPatterns = patternFacts(facts, texts.classes);
  if (!ofLikeness || !ofPatterns) return undefined;
  const asksAlike = facts.some(({ atom }) => atom.kind === 'alike');
  return [
    ...ofLikeness,
    ...ofPatterns,
    ...levelFacts(texts, asksAlike),
    ...templateFacts(texts.classes),
  ];
}

/** Numerals of one value are alike, and two numbers of one value have one text. */
function levelFacts({ scales, orders: { numeral } }: Texts, asksAlike: boolean): Fact[] {
  const numerals = [...numeral.open()].filter((one) => scales.get(one) === 'numeral');
  return numerals.flatMap((one, at) => {
    const facts: Fact[] = [];
    const cell = one.name;
    const { lower, upper } = numeral.boundsOf(one);
    if (lower?.isExact && upper?.isExact && lower.text === upper.text) {
      if (asksAlike) facts.push(holds({ kind: 'alike', cell, other: constantCell(lower.text) }));
      const text = textOf(Number(lower.text)) ?? '';
      const isExact = Math.abs(Number(text)) < 1e21 && compareOn('numeral', text, lower.text) === 0;
      if (one.isTyped && isExact) facts.push(holds({ kind: 'is', cell, text }));
    }
    for (const other of numerals.slice(0, at).filter((each) => numeral.areLevel(one, each))) {
      if (asksAlike) facts.push(holds({ kind: 'alike', cell, other: other.name }));
      if (one.isTyped && other.isTyped)
        facts.push(holds({ kind: 'same', cell, other: other.name }));
    }
    return facts;
  });
}

/** Numerals that are alike have one value, and times that are alike have one text. */
function likenessFacts({ scales, alike }: Texts): Fact[] | undefined {
  const facts: Fact[] = [];
  for (const group of alike.groups()) {
    const [numerals = [], instants = []] = SCALES.map((scale) =>
      group.filter((one) => scales.get(one) === scale).map(({ name }) => name),
    );
    if (numerals.length > 0 && instants.length > 0) return undefined;
    const known = group.find(({ text }) => text !== undefined)?.text;
    if (known !== undefined && instants.length > 0)
      instants.push(constantCell(normalized(known).toUpperCase()));
    if (known !== undefined && numerals.length > 0) {
      const value = lenientNumeralOf(normalized(known));
      if (!value) return undefined;
      const { sign, digits, exponent } = value;
      numerals.push(
        constantCell(`${sign < 0 ? '-' : ''}0.${digits}0e${exponent < 0 ? '' : '+'}${exponent}`),
      );
    }
    const [first] = [...numerals, ...instants];
    if (!first) continue;
    for (const cell of instants.slice(1)) facts.push(holds({ kind: 'same', cell, other: first }));
    for (const cell of numerals.slice(1)) {
      const below = { kind: 'below', scale: 'numeral', offset: 0 } as const;
      facts.push({ atom: { ...below, cell, other: first }, value: false });
      facts.push({ atom: { ...below, cell: first, other: cell }, value: false });
    }
  }
  return facts;
}

/** A pattern from the request is an ordinary one once its text is known. */
function patternFacts(facts: readonly Fact[], classes: Classes): Fact[] | undefined {
  const found: Fact[] = [];
  const answers = new Map<string, boolean>();
  for (const { atom, value } of facts) {
    if (atom.kind !== 'fits') continue;
    const [one, pattern] = [classes.of(atom.cell), classes.of(atom.other)];
    const key = JSON.stringify([one.text ?? [one.name], pattern.name]);
    if (answers.get(key) === !value) return undefined;
    answers.set(key, value);
    if (pattern.text === undefined) continue;
    const runs = runsOf(pattern.text);
    const { cell } = atom;
    const fits: Atom =
      runs.length === 1
        ? { kind: 'is', cell, text: runs.join('') }
        : { kind: 'matches', cell, language: wildcardLanguage(runs) };
    found.push({ atom: fits, value });
  }
  return found;
}
