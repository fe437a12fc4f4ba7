import type { MatrixCell, PolicyChange, Severity } from '@bylaw/analysis';
import type { ExplanationNode, WriteMode } from '@bylaw/core';
import type { Dialect } from '@bylaw/query';
import type { Cell, Draft, Kind } from '../workspace/workspace.js';

/** A load error or a lint finding. */
export interface Problem {
  readonly severity: Severity;
  readonly editor: Kind | 'settings';
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

/** `depends` is left open by the target, and `unknown` by a check that is never asked. */
export type Standing = MatrixCell | 'unknown';

export interface Row {
  readonly name: string;
  /** What the rule tells a caller who is denied. */
  readonly message?: string | undefined;
  readonly cells: readonly Standing[];
  /** The cells under the loaded policy, if that differs from the draft. */
  readonly before?: readonly Standing[] | undefined;
}

export interface Grid {
  readonly personas: readonly string[];
  readonly rows: readonly Row[];
  readonly hasTarget: boolean;
}

/** A property or an item, at any depth. */
export interface SeenProperty {
  readonly name: string;
  readonly path: string;
  readonly depth: number;
  /** As JSON. Absent if the following lines show what is inside. */
  readonly value?: string;
  readonly fate: 'shown' | 'stripped' | 'dropped' | 'unknown';
  /** The action that decides, or another cause, if it is not shown. */
  readonly reason: string | undefined;
}

/** A check that is missing from a query, as the rule has it. */
export interface LeftOut {
  readonly text: string;
  /** If not, it is a remote or custom check. */
  readonly isExpression: boolean;
}

export interface ListQuery {
  readonly rows: 'all' | 'some' | 'none';
  readonly sql: string;
  /** As JSON. */
  readonly params: readonly string[];
  /** Whether a check that no query can express was left out. */
  readonly isWider: boolean;
  readonly leftOut: readonly LeftOut[];
}

/** Why a part of the results is missing. */
export interface Failure {
  readonly failure: string;
}

/** The resource and its list, as one persona gets them. */
export interface Sight {
  readonly persona: string;
  readonly standing: Standing;
  readonly properties: readonly SeenProperty[] | Failure;
  readonly query: ListQuery | Failure;
}

export interface Sights {
  readonly actions: readonly string[];
  readonly action: string;
  readonly sights: readonly Sight[];
}

export type WriteResult =
  | { readonly standing: 'unknown' }
  | {
      readonly standing: 'allowed';
      /** What has changed, with values as JSON. */
      readonly stored: readonly { readonly name: string; readonly value: string }[];
      /** The relations in the body. */
      readonly ignored: readonly string[];
    }
  | {
      readonly standing: 'denied';
      readonly status: number;
      readonly message: string;
      readonly action: string | undefined;
      readonly paths: readonly string[];
    };

export interface Writes {
  readonly mode: WriteMode;
  readonly actions: readonly string[];
  readonly action: string;
  readonly writes: readonly { readonly persona: string; readonly result: WriteResult | Failure }[];
}

export interface Results {
  readonly grid: Grid;
  /** Absent without a target or an action. */
  readonly sights: Sights | undefined;
  /** Absent without a target or a body. */
  readonly writes: Writes | undefined;
}

export interface Survey {
  readonly problems: readonly Problem[];
  /** Whether the draft does not load, so that any results are those of the last one that did. */
  readonly isBroken: boolean;
  readonly results: Results | undefined;
}

export interface SurveyQuestion {
  readonly draft: Draft;
  readonly lastGood: Draft | undefined;
  readonly baseline: Draft;
  readonly anyTarget: boolean;
  readonly readAction: string;
  readonly writeAction: string;
  readonly dialect: Dialect;
}

export interface CellQuestion {
  readonly draft: Draft;
  readonly cell: Cell;
  readonly anyTarget: boolean;
}

export interface ChangesQuestion {
  readonly draft: Draft;
  readonly baseline: Draft;
}

/** What a worker can be asked, and what it answers. */
export interface Jobs {
  survey: { question: SurveyQuestion; answer: Survey };
  explain: { question: CellQuestion; answer: ExplanationNode | undefined };
  changes: { question: ChangesQuestion; answer: readonly PolicyChange[] };
}
