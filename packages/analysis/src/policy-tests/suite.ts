import type { PropertyOperation, Resource } from '@bylaw/core';
import type { Place, ScalarNode } from '@bylaw/core/internal';
import type { Request } from '../matrix/cells.js';
import type { JsonObject } from '../solver/types.js';
import type { ExpectedWrite } from './expected-write.js';
import type { SentWrite } from './write.js';

/** A test file, with every name in it resolved and checked against the policy. */
export interface Suite {
  readonly cases: readonly Case[];
  readonly invariants: readonly Invariant[];
}

export type CaseQuestion =
  | { readonly kind: 'rule'; readonly action: string }
  | { readonly kind: 'request'; readonly action: string; readonly path: string }
  | { readonly kind: 'property'; readonly operation: PropertyOperation; readonly name: string };

export interface CaseExpectation {
  readonly question: CaseQuestion;
  readonly allowed: boolean;
  readonly written: ScalarNode;
}

/** What a custom or remote check says. `error` stands for a throw or a timeout. */
export type StatedAnswer = boolean | 'error';

export interface Persona {
  readonly name: string;
  readonly credentials: JsonObject;
}

export interface Context {
  readonly facts: JsonObject;
  readonly now: Date | undefined;
}

export interface PropertyNames {
  /** Names, or paths such as `author.email`. */
  readonly names: readonly string[];
  readonly place: Place;
}

export interface Case {
  readonly name: string;
  readonly place: Place;
  readonly personas: readonly Persona[];
  readonly target: JsonObject | undefined;
  /** The target as a write would leave it. */
  readonly next: JsonObject | undefined;
  /** Whether the target is being created, so that it is its own `next`. */
  readonly isNew: boolean;
  readonly context: JsonObject | undefined;
  /** Without one, the clock is read when the case starts. */
  readonly now: Date | undefined;
  readonly resource: Resource | undefined;
  /** The body and its mode. */
  readonly sent: SentWrite | undefined;
  /** By relation, the resources that a write under statements refers to. */
  readonly related: ReadonlyMap<string, JsonObject>;
  /** By the text of a check, with its slots filled. */
  readonly answers: ReadonlyMap<string, StatedAnswer>;
  readonly expectations: readonly CaseExpectation[];
  readonly visible: PropertyNames | undefined;
  readonly hidden: PropertyNames | undefined;
  readonly dropped: PropertyNames | undefined;
  readonly write: ExpectedWrite | undefined;
}

export interface Invariant {
  readonly name: string;
  readonly place: Place;
  readonly action: string;
  readonly rule: string;
  /** Where the rule stands. */
  readonly rulePlace: Place;
}

/** What a case asks of the statements, with one of these actions. */
export function requestsOf(
  { expectations }: Pick<Case, 'expectations'>,
  ...actions: string[]
): Request[] {
  return expectations.flatMap(({ question }) =>
    question.kind === 'request' && actions.includes(question.action) ? question : [],
  );
}
