import type { Dialect } from '@bylaw/query';

export const POLICY_KINDS = ['rules', 'defaults', 'protections', 'statements'] as const;
export const KINDS = [...POLICY_KINDS, 'personas', 'resource', 'request'] as const;
export const DIALECTS: readonly Dialect[] = ['postgres', 'mysql', 'sqlite'];
export const PANELS = ['access', 'resource', 'write', 'changes'] as const;
/** In place of the action of a write, to check only its body. */
export const NO_ACTION = '(no action)';

/** What a text holds. Each kind has an editor. */
export type Kind = (typeof KINDS)[number];
export type Panel = (typeof PANELS)[number];

export interface Settings {
  readonly oslo: boolean;
  readonly protectionsNameRules: boolean;
  readonly enforceNewDefaults: boolean;
  readonly enforceScope: boolean;
  /** The kinds of custom check, as typed: separated by commas or spaces. */
  readonly checkKinds: string;
}

/** All that the user writes. */
export interface Draft {
  readonly texts: Readonly<Record<Kind, string>>;
  readonly settings: Settings;
}

/** A cell of the grid, by names, so that it outlasts edits. */
export interface Cell {
  readonly row: string;
  readonly persona: string;
}

/** What the user looks at. */
export interface View {
  readonly editor: Kind | 'settings';
  readonly panel: Panel;
  readonly filter: string;
  readonly anyTarget: boolean;
  readonly cell: Cell | null;
  /** The action that reads the resource. If it names none, a likely one is taken. */
  readonly readAction: string;
  /** The same for the write. */
  readonly writeAction: string;
  readonly dialect: Dialect;
}

export interface Workspace {
  readonly draft: Draft;
  /** The loaded policy, against which the draft is compared. */
  readonly baseline: Draft;
  readonly view: View;
}

export const EMPTY_DRAFT: Draft = {
  texts: {
    rules: '',
    defaults: '',
    protections: '',
    statements: '',
    personas: '',
    resource: '',
    request: '',
  },
  settings: {
    oslo: false,
    protectionsNameRules: false,
    enforceNewDefaults: true,
    enforceScope: true,
    checkKinds: '',
  },
};

export const FIRST_VIEW: View = {
  editor: 'rules',
  panel: 'access',
  filter: '',
  anyTarget: false,
  cell: null,
  readAction: '',
  writeAction: '',
  dialect: 'postgres',
};

export function withTexts(draft: Draft, texts: Partial<Record<Kind, string>>): Draft {
  return { ...draft, texts: { ...draft.texts, ...texts } };
}

/** The parts in which two drafts differ. */
export function differences(a: Draft, b: Draft): (Kind | 'settings')[] {
  const names = Object.keys(a.settings) as (keyof Settings)[];
  const sameSettings = names.every((name) => a.settings[name] === b.settings[name]);
  const kinds = KINDS.filter((kind) => a.texts[kind] !== b.texts[kind]);
  return sameSettings ? kinds : [...kinds, 'settings'];
}

/** Whether a part belongs to the policy, and not to what is asked of it. */
export function isOfPolicy(part: Kind | 'settings'): boolean {
  return part === 'settings' || POLICY_KINDS.some((kind) => kind === part);
}

export function isSamePolicy(a: Draft, b: Draft): boolean {
  return !differences(a, b).some(isOfPolicy);
}

/** The editor and core both count lines and columns in this form of a text. */
export function normalized(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
}

/** Core names a text that came from code after its option: `<rules>`. */
export function kindOfFile(file: string): Kind | undefined {
  return KINDS.find((kind) => file === `<${kind}>`);
}
