import type { Path, Test } from './expression/syntax.js';

/** Who is calling: `{ roles, project_id, user_id, ... }`. Class instances and Maps work too. */
export type Credentials = object;

/** What the action is done to. */
export type Target = object;

export interface CheckContext {
  readonly action: string;
  readonly credentials: Credentials;
  /** Reading this when no target was passed makes the check unknown, whatever it returns. */
  readonly target: Readonly<Record<string, unknown>>;
  /** Facts about the request, as expressions read them. `{}` if none were passed. */
  readonly context: Readonly<Record<string, unknown>>;
}

/**
 * A kind of check that the app adds. `match` is the text after the colon, with its slots filled.
 * A throw, or any result but a boolean, denies the whole decision.
 */
export type CustomCheck = (match: string, context: CheckContext) => boolean | PromiseLike<boolean>;

/** Asks a server. It rejects on anything but a clear answer. */
export type RemoteCheck = (url: string, context: CheckContext) => Promise<boolean>;

export type ScopeType = 'system' | 'domain' | 'project';

export interface Location {
  readonly file: string;
  readonly line: number;
}

/** A `%(name)s` in a check. */
export interface Slot {
  readonly name: string;
  /** Where to look if the target has no key `name`. */
  readonly path?: readonly string[];
  /** `id` is as `text`, but `null` and the empty text are no id, and equal nothing. */
  readonly format: 'text' | 'integer' | 'id';
}

export interface Template {
  readonly parts: readonly (string | Slot)[];
  /**
   * Set if the template is malformed. Once its slots are filled, `fault` is an error, and `opaque`
   * is a text that equals nothing.
   */
  readonly flaw?: 'fault' | 'opaque';
}

/** A place in the credentials: the first of `names` that is there, then down `path`. */
export interface CredentialPath {
  readonly names: readonly string[];
  readonly path: readonly string[];
}

interface FallibleCheck {
  /** The check as it was written. */
  readonly text: string;
  /**
   * What happens if the check cannot read a value. `unknown` makes the check unknown. `abort`
   * follows oslo.policy: where that would raise, as for a path through a string, the whole decision
   * is denied, and a list or an object equals nothing.
   */
  readonly onFault: 'abort' | 'unknown';
}

/** The caller holds a role. */
export interface RoleCondition extends FallibleCheck {
  readonly kind: 'role';
  readonly role: Template;
}

/** A check against texts that the policy spells out. */
interface ConstantCheck extends FallibleCheck {
  /**
   * Whether it only asks if one value is `null`. A list or an object plainly is not, so the check
   * is false for them, and unknown only for a promise.
   */
  readonly isNullTest?: boolean;
}

/** A credential equals one of `oneOf`. */
export interface CredentialCondition extends ConstantCheck {
  readonly kind: 'credential';
  readonly credential: CredentialPath;
  readonly oneOf: readonly string[];
}

/** A template, filled from the target, equals one of `oneOf`. */
export interface TargetCondition extends ConstantCheck {
  readonly kind: 'target';
  readonly template: Template;
  readonly oneOf: readonly string[];
}

/** A credential equals text from the target. */
export interface CompareCondition extends FallibleCheck {
  readonly kind: 'compare';
  readonly credential: CredentialPath;
  readonly template: Template;
  /** Whether a `null` credential can match, as the text `None`. */
  readonly nullMatches: boolean;
}

/** A value that a statement spells out. */
export type StatementValue = string | number | boolean;

/**
 * A property equals one of some values. If the property is null or missing, the
 * check is false, also when `negated`. If it is a list or an object, the check is unknown.
 */
export interface PropertyCondition {
  readonly kind: 'property';
  readonly text: string;
  readonly slot: Slot;
  readonly negated: boolean;
  readonly values: readonly StatementValue[];
}

/** A property is neither null nor missing. */
export interface PresentCondition {
  readonly kind: 'present';
  readonly text: string;
  readonly slot: Slot;
}

/** Two properties are the same id, or both are null or missing. */
export interface SameCondition {
  readonly kind: 'same';
  readonly text: string;
  readonly slots: readonly [Slot, Slot];
}

/** A credential matches a pattern. One that is missing counts as the empty text. */
export interface PatternCondition {
  readonly kind: 'pattern';
  readonly text: string;
  readonly credential: CredentialPath;
  readonly pattern: { readonly source: string; test(text: string): boolean };
}

/** The checks that fill a template from the target, and compare the text that results. */
export type TemplateCheck = RoleCondition | TargetCondition | CompareCondition;

export interface CustomCondition extends FallibleCheck {
  readonly kind: 'custom';
  readonly template: Template;
  readonly check: CustomCheck;
}

export interface RemoteCondition extends FallibleCheck {
  readonly kind: 'remote';
  /** The whole URL. No slot stands in its scheme or host. */
  readonly template: Template;
  readonly check: RemoteCheck;
}

/** One test of an expression, such as `target.amount < 50` or `caller.id in target.editors`. */
export type TestCondition = Test & { readonly kind: 'test'; readonly text: string };

/** `some` is the `or`, and `every` the `and`, of a condition over the items of a list. */
export interface QuantifierCondition {
  readonly kind: 'some' | 'every';
  /** Up to the bracket: `some m in target.members`. */
  readonly text: string;
  /** What the paths in `condition` call the item. A rule that it refers to does not see the name. */
  readonly name: string;
  readonly list: Path;
  readonly condition: Condition;
}

/** A condition with the object at a path as its target, and no `next`. It is false for `null`. */
export interface OnCondition {
  readonly kind: 'on';
  readonly text: string;
  readonly path: Path;
  readonly condition: Condition;
}

/** A named rule. Every reference to it shares this node, so conditions form an acyclic graph. */
export interface RuleCondition {
  readonly kind: 'rule';
  readonly name: string;
  /** What an explanation calls it, if not `rule:` and its name. */
  readonly text?: string;
  readonly condition: Condition;
  readonly location?: Location;
  /** What a client is told when the action of this name is refused. */
  readonly message?: string;
  /** The number of its nodes with every reference expanded. It can be huge, or `Infinity`. */
  readonly size: number;
}

/** The caller's scope is one of `oneOf`. */
export interface ScopeCondition extends Pick<FallibleCheck, 'onFault'> {
  readonly kind: 'scope';
  readonly oneOf: readonly ScopeType[];
}

export interface GroupCondition {
  readonly kind: 'and' | 'or';
  readonly conditions: readonly Condition[];
}

/** What every policy format is lowered to, and all that the rest of Bylaw knows about. */
export type Condition =
  | { readonly kind: 'constant'; readonly value: boolean; readonly text: string }
  | { readonly kind: 'fault'; readonly text: string; readonly reason: string }
  | { readonly kind: 'not'; readonly condition: Condition }
  | ScopeCondition
  | GroupCondition
  | RuleCondition
  | RoleCondition
  | CredentialCondition
  | TargetCondition
  | CompareCondition
  | PropertyCondition
  | PresentCondition
  | SameCondition
  | PatternCondition
  | TestCondition
  | QuantifierCondition
  | OnCondition
  | CustomCondition
  | RemoteCondition;

export const ALWAYS: Condition = { kind: 'constant', value: true, text: '@' };
export const NEVER: Condition = { kind: 'constant', value: false, text: '!' };

/** Joins conditions. An empty `and` always holds, and an empty `or` never does. */
export function group(kind: 'and' | 'or', conditions: readonly Condition[]): Condition {
  if (conditions.length > 1) return { kind, conditions };
  return conditions[0] ?? (kind === 'and' ? ALWAYS : NEVER);
}
