import { EMPTY_DRAFT, FIRST_VIEW, KINDS, normalized, withTexts } from '../workspace/workspace.js';
import type { Settings, View, Workspace } from '../workspace/workspace.js';

export interface Example {
  readonly title: string;
  readonly summary: string;
  readonly workspace: Workspace;
}

const FILES = import.meta.glob<string>('./*/*', { query: '?raw', import: 'default', eager: true });

export const FIRST_EXAMPLE: Example = {
  title: 'Expressions',
  summary: 'Documents with editors, roles by organisation, an edit window and an amount limit.',
  workspace: workspaceIn('documents', { cell: { row: 'edit_doc', persona: 'author' } }),
};

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  {
    title: 'Blog',
    summary: 'Users, posts and comments, with secret properties, relations and a refused write.',
    workspace: workspaceIn('blog', { editor: 'resource', panel: 'resource' }),
  },
  {
    title: 'Rules',
    summary: 'Reports with owners, a lock and a remote check, in the format of oslo.policy.',
    workspace: workspaceIn('reports', { cell: { row: 'delete_report', persona: 'member' } }),
  },
  {
    title: 'Defaults',
    summary: "A help desk's own rules and scopes, and an operator's override.",
    workspace: workspaceIn('tickets', {
      editor: 'defaults',
      cell: { row: 'queue:configure', persona: 'admin' },
    }),
  },
  {
    title: 'Protections',
    summary: 'Images whose billing and private properties are stripped, in the format of Glance.',
    workspace: workspaceIn(
      'images',
      { editor: 'protections', panel: 'resource' },
      { protectionsNameRules: true },
    ),
  },
  {
    title: 'Statements',
    summary: 'A REST API for networks, with tenants and a deny, in the format of Gohan.',
    workspace: workspaceIn('networks', {
      editor: 'statements',
      cell: { row: 'read /v2/networks', persona: 'neighbour' },
    }),
  },
];

/** A folder has a file for each kind of text that its example uses. */
function workspaceIn(folder: string, view: Partial<View>, settings?: Partial<Settings>): Workspace {
  const texts = KINDS.map((kind): [string, string] => {
    const file = `./${folder}/${kind}.${kind === 'protections' ? 'conf' : 'yaml'}`;
    return [kind, normalized(FILES[file] ?? '')];
  });
  const draft = {
    ...withTexts(EMPTY_DRAFT, Object.fromEntries(texts)),
    settings: { ...EMPTY_DRAFT.settings, ...settings },
  };
  return { draft, baseline: draft, view: { ...FIRST_VIEW, ...view } };
}
