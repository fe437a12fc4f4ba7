import type { Limits } from '../base/limits.js';
import type { Diagnostic } from '../base/policy-error.js';
import type { RegisteredAction } from '../condition/action.js';
import type { Credentials, CustomCheck, ScopeType, Target } from '../condition/condition.js';
import type { ExplanationNode } from '../condition/explain.js';
import type { Filter } from '../filter/filter.js';
import type { Change, PropertyOperation, Resource, Write } from '../resources/types.js';
import type { Rule } from '../rules/value.js';
import type { Decision, Disagreement, ShadowOptions } from './audit/types.js';

/** `console`, pino and Nest's `Logger` all fit. */
export interface Logger {
  warn(message: string): void;
  error(message: string): void;
}

/** The rule that a service gives an action, and that the operator's files may override. */
export interface RuleDefault<Name extends string = string> {
  readonly name: Name;
  readonly rule: Rule;
  readonly description?: string;
  /** What a client is told when this rule refuses. A file that overrides the rule brings its own. */
  readonly message?: string;
  /** The routes that ask for it. */
  readonly operations?: readonly {
    readonly method: string | readonly string[];
    readonly path: string;
  }[];
  /** A caller of any other scope is denied, whatever the files say. */
  readonly scopeTypes?: readonly ScopeType[];
  /** What it replaces. Leave out the name, or the rule, if that has not changed. */
  readonly deprecated?: {
    readonly name?: string;
    readonly rule?: Rule;
    readonly reason?: string;
    readonly since?: string;
  };
  /** It will go, with nothing in its place. No decision changes: `lint` and `sample` tell of it. */
  readonly deprecatedForRemoval?: boolean | { readonly reason?: string; readonly since?: string };
}

/** A rule with words for people. */
interface DescribedRule {
  readonly rule: Rule;
  readonly description?: string;
  /** What a client is told when the action is refused. */
  readonly message?: string;
}

export interface ContextOption {
  /** Facts about the request, which rules read as `context`. A `Date` in `now` replaces the clock. */
  readonly context?: object | null | undefined;
}

export interface NextOption {
  /** The target as a write would leave it, which rules read as `next`. */
  readonly next?: Target | null | undefined;
}

export interface DecisionOptions extends ContextOption, NextOption {}

/** The action names of a list of defaults. */
export type ActionOf<Defaults extends readonly RuleDefault[]> = Defaults[number]['name'];

export interface RemoteOptions {
  /** How the fields of a remote check are sent. Default: as a form. */
  readonly contentType?: 'application/x-www-form-urlencoded' | 'application/json' | undefined;
}

export interface EnforcerOptions<Action extends string = string> {
  /** The rules that apply unless `rules` overrides them: a list, or one as YAML text. */
  readonly defaults?: string | readonly RuleDefault<Action>[] | undefined;
  /** The text of a policy file, or rules by name. */
  readonly rules?: string | Readonly<Record<string, Rule | DescribedRule>> | undefined;
  /** The text of a property protections file. */
  readonly protections?: string | undefined;
  /** Whether the protections name roles (the default) or rules. */
  readonly protectionFormat?: 'roles' | 'policies' | undefined;
  /** Gohan's statements: the text of a file, or its list. */
  readonly statements?: string | readonly object[] | undefined;
  /** More kinds of check, by the word before the colon. */
  readonly checks?: Readonly<Record<string, CustomCheck>> | undefined;
  /** Give oslo.policy's answer wherever Bylaw's own is stricter or more helpful. */
  readonly compat?: 'oslo' | undefined;
  /** The rule for actions that have none. Default: `default`. */
  readonly defaultRule?: string | undefined;
  /** `false` also lets in whoever passes a default's deprecated rule. Default: `true`. */
  readonly enforceNewDefaults?: boolean | undefined;
  /** `false` ignores the scope types of the defaults. Default: `true`. */
  readonly enforceScope?: boolean | undefined;
  /** `false` makes a remote check a load error, for rules that customers write. */
  readonly remote?: RemoteOptions | false | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** Default: `console`. */
  readonly logger?: Logger | undefined;
}

export interface EnforcerEvents {
  /** A changed policy is in force. */
  reload: { readonly version: string; readonly warnings: readonly Diagnostic[] };
  /** A changed policy could not be loaded, so the last good one stays in force. */
  reloadError: Error;
  /** Something was decided. A listener runs before the decision returns, and cannot change it. */
  decision: Decision;
}

/** Why an action is allowed or denied. `String(explanation)` prints it as a tree. */
export interface Explanation {
  readonly action: string;
  readonly allowed: boolean;
  readonly tree: ExplanationNode;
  toString(): string;
}

/** A policy, ready to answer. */
export interface Enforcer<Action extends string = RegisteredAction> {
  /** A hash of the policy in force. It changes when the policy does. */
  readonly version: string;
  /** What is doubtful in the policy in force, but did not stop it from loading. */
  readonly warnings: readonly Diagnostic[];

  /** @throws AsyncCheckError if the answer depends on a check that needs `canAsync` */
  can(
    action: Action,
    credentials: Credentials,
    target?: Target | null,
    options?: DecisionOptions,
  ): boolean;
  /** @throws ForbiddenError */
  enforce(
    action: Action,
    credentials: Credentials,
    target?: Target | null,
    options?: DecisionOptions,
  ): void;
  canAsync(
    action: Action,
    credentials: Credentials,
    target?: Target | null,
    options?: DecisionOptions,
  ): Promise<boolean>;
  enforceAsync(
    action: Action,
    credentials: Credentials,
    target?: Target | null,
    options?: DecisionOptions,
  ): Promise<void>;
  /** One caller and one version of the policy, for the length of a request. */
  for(credentials: Credentials, options?: ContextOption): Access<Action>;
  on<Event extends keyof EnforcerEvents>(
    event: Event,
    listener: (payload: EnforcerEvents[Event]) => unknown,
  ): this;
  off<Event extends keyof EnforcerEvents>(
    event: Event,
    listener: (payload: EnforcerEvents[Event]) => unknown,
  ): this;
  /**
   * Puts each decision to a candidate policy too, and reports where it would decide otherwise. The
   * candidate changes nothing, and asks no custom or remote check. The result stops the comparison.
   */
  shadow(
    candidate: Enforcer<never>,
    listener: (disagreement: Disagreement) => unknown,
    options?: ShadowOptions,
  ): () => void;
  /** Stops following changes. It goes on answering from the policy in force. */
  close(): Promise<void>;
}

/** What one caller may do under one version of the policy. */
export interface Access<Action extends string = RegisteredAction> {
  can(action: Action, target?: Target | null, options?: NextOption): boolean;
  /** @throws ForbiddenError */
  enforce(action: Action, target?: Target | null, options?: NextOption): void;
  canAsync(action: Action, target?: Target | null, options?: NextOption): Promise<boolean>;
  enforceAsync(action: Action, target?: Target | null, options?: NextOption): Promise<void>;
  /**
   * Those of some actions that the caller may take, so that a page can hide its other buttons. A rule
   * that reads `next` is asked about a write that changes nothing.
   */
  allowedActions<Asked extends Action>(
    actions: readonly Asked[],
    target?: Target | null,
  ): Promise<Asked[]>;
  /** Why `can` answers as it does. It shows rule text and values, so it is for operators. */
  explain(action: Action, target?: Target | null, options?: NextOption): Explanation;
  /**
   * Which rows the action is allowed on, for a database query. `resource` resolves aliases and tells
   * meta properties from core ones.
   */
  filter(action: Action, resource?: Resource): Filter;
  /** Also waits for asynchronous custom checks, of which those that ignore the target then drop out. */
  filterAsync(action: Action, resource?: Resource): Promise<Filter>;
  /**
   * Whether the protections allow an operation on a meta property.
   *
   * @throws AsyncCheckError if the answer depends on a remote or asynchronous check
   */
  canProperty(operation: PropertyOperation, name: string, target?: Target | null): boolean;
  /** A plain copy of a stored object, without the properties that the caller may not read. */
  read(resource: Resource, stored: object): Record<string, unknown>;
  /**
   * The core properties, and the guarded paths into them, that the caller may read of an object.
   * Without one, those that are wholly open on every object: what sorting and searching may use.
   *
   * @throws AsyncCheckError if the answer for an object depends on a remote or asynchronous check
   */
  readable(resource: Resource, stored?: object | null): string[];
  /** The same for an update. A rule that reads `next` is asked about a write that changes nothing. */
  writable(resource: Resource, stored?: object | null): string[];
  /**
   * Checks a write and works out its result. Neither `stored` nor `body` is changed.
   *
   * @throws ForbiddenError for a refused property or a denied trigger
   * @throws RequestError for a body that is malformed or past a limit
   */
  write<Model>(resource: Resource<Model>, write: Write): Change<Model>;
  /** `read` and `write` for policies whose protections or triggers have asynchronous checks. */
  readAsync(resource: Resource, stored: object): Promise<Record<string, unknown>>;
  writeAsync<Model>(resource: Resource<Model>, write: Write): Promise<Change<Model>>;
  /**
   * What the statements give this caller for an action on a path, or `undefined` if they deny it.
   * A grant may have conditions, so ask it about the resource.
   *
   * @throws RequestError for a path with dot segments or broken encoding
   */
  grant(action: string, path: string): Grant | undefined;
  /** Which statement decides, and what its conditions come to. */
  explainGrant(
    action: string,
    path: string,
    stored?: Target | null,
    next?: Target | null,
  ): Explanation;
}

/** What one allow statement lets a caller do. */
export interface Grant {
  /** The statement's id. */
  readonly statement: string;
  /**
   * Whether the conditions hold for a resource: the stored one, or for a create the new one.
   * `next` is an update, or its result. What it leaves out stays as it is stored.
   */
  allows(stored?: Target | null, next?: Target | null): boolean;
  /** The rows that `allows` is true for, for a database query. */
  filter(resource?: Resource): Filter;
  /** Whether the attach statements let `source` refer to `related` in a property. */
  allowsAttach(relation: string, source: Target, related: Target | null | undefined): boolean;
  /** A copy without what the property lists hide, nor with `resource` what protections do. */
  read(value: object, resource?: Resource): Record<string, unknown>;
  /** As `access.write`, and also checks the property list and the conditions, but no relations. */
  write<Model>(write: Write, resource?: Resource<Model>): Change<Model>;
}
