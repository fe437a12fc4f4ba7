export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [name: string]: Json;
}

/** A caller and a target that show something. The evaluator has confirmed it. */
export interface Witness {
  readonly credentials: JsonObject;
  /** `null` is a call without one, which only a change of mode can need. */
  readonly target: JsonObject | null;
  /** The property that a protection or a property list opens or closes. */
  readonly property?: string;
  /** For a statement, the action and the path of the request. */
  readonly action?: string;
  readonly path?: string;
  /** For a custom action, the path of its collection, if a statement matches only that. */
  readonly collection?: string;
  /** Set if it is the response that shows or hides `property`. */
  readonly response?: true;
  /** For a rule, the target as a write would leave it. For an update under a statement, what it sets. */
  readonly next?: JsonObject;
  /** The facts about the request, if a rule reads any. */
  readonly context?: JsonObject;
  /** The time in ISO form, if a rule reads the clock. To replay it, pass a `Date` as `context.now`. */
  readonly now?: string;
  /** Set if only a create shows it: a client has chosen `target`, and `next` equals it. */
  readonly isNew?: true;
  /** For an attach statement, the property that refers, and the resource that it refers to. */
  readonly relation?: string;
  readonly related?: JsonObject | null;
}

export interface AnalysisOptions {
  /** The steps for one search, past which the answer is `unknown`. A call has 16 times as many. */
  readonly budget?: number | undefined;
}

/** `no` is proved, and `yes` is shown by a witness. */
export type Answer =
  | { readonly answer: 'yes'; readonly witness: Witness }
  | { readonly answer: 'no' }
  | { readonly answer: 'unknown'; readonly reason: string };
