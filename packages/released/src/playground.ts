import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { writeJson } from './json.js';

interface Workspace {
  readonly draft: object;
  readonly baseline: object;
  readonly view: object;
}

/** As much of the playground's code as a link needs. */
interface Playground {
  writeLink(workspace: Workspace): Promise<string>;
  readLink(link: string): Promise<Workspace>;
  survey(question: object): { isBroken: boolean; results?: { grid: object } };
}

/** The playground is built only as a page, so this runs its source. */
async function loadPlayground(root: string): Promise<Playground> {
  const load = async (file: string): Promise<object> =>
    (await runnerImport<object>(join(root, 'apps/playground/src', file))).module;
  return {
    ...(await load('workspace/link.ts')),
    ...(await load('engine/survey.ts')),
  } as Playground;
}

/** A link in which every text, setting and part of the view differs from that of an empty page. */
export async function writePlayground(root: string, inputs: string, folder: string): Promise<void> {
  const text = (name: string): string => readFileSync(join(inputs, name), 'utf8');
  const texts = {
    rules: `${text('policy/policy.yaml')}export_report: role:member and plan:gold\n`,
    defaults: text('policy/defaults.yaml'),
    protections: text('policy/protections-by-rule.conf'),
    statements: text('policy/statements.yaml'),
    personas: text('playground/personas.yaml'),
    resource: text('playground/resource.yaml'),
    request: text('playground/request.yaml'),
  };
  const settings = {
    oslo: true,
    protectionsNameRules: true,
    enforceNewDefaults: false,
    enforceScope: false,
    checkKinds: 'plan',
  };
  const workspace = {
    draft: { texts, settings },
    baseline: {
      texts: { ...texts, rules: text('policy/policy.yaml') },
      settings: { ...settings, enforceNewDefaults: true },
    },
    view: {
      editor: 'protections',
      panel: 'changes',
      filter: 'report',
      anyTarget: true,
      cell: { row: 'delete_report', persona: 'owner' },
      readAction: 'get_report',
      writeAction: 'edit_report',
      dialect: 'sqlite',
    },
  };
  const link = await (await loadPlayground(root)).writeLink(workspace);
  mkdirSync(folder);
  writeFileSync(join(folder, 'link.txt'), link);
  writeJson(join(folder, 'answers.json'), { workspace, grid: (await openLink(root, link)).grid });
}

/** What a link holds, and the grid of decisions that the page shows for it. */
export async function openLink(
  root: string,
  link: string,
): Promise<{ workspace: Workspace; grid: object }> {
  const playground = await loadPlayground(root);
  const workspace = await playground.readLink(link);
  const { draft, baseline, view } = workspace;
  const { results } = playground.survey({ draft, baseline, ...view, anyTarget: false });
  if (!results) throw new Error("The link's policy does not load.");
  return { workspace, grid: results.grid };
}
