import type { JSX } from 'preact';
import { comparing, survey, surveying } from '../state/results.js';
import { goTo, look, viewed } from '../state/store.js';
import { PANELS } from '../workspace/workspace.js';
import { AccessPanel } from './access-panel.js';
import { ChangesPanel } from './changes-panel.js';
import { Icon } from './icon.js';
import { ResourcePanel } from './resource-panel.js';
import { Tabs } from './tabs.js';
import { WritePanel } from './write-panel.js';

const NAMES = { access: 'Access', resource: 'Views and SQL', write: 'Write', changes: 'Changes' };
const panel = viewed('panel');

export function ResultsPane(): JSX.Element {
  const chosen = panel.value;
  return (
    <section class="pane results" aria-label="Results">
      <Tabs
        panel="results"
        label="Results"
        ids={PANELS}
        chosen={chosen}
        onChoose={(id) => look({ panel: id })}
      >
        {(id) => (
          <>
            {NAMES[id]} {id === 'changes' && <ChangeCount />}
          </>
        )}
      </Tabs>
      <Progress />
      <div role="status">
        <Staleness />
      </div>
      <div id="results" class="panel" role="tabpanel" aria-labelledby={`results-${chosen}`}>
        <Content />
      </div>
    </section>
  );
}

function Progress(): JSX.Element {
  return <div class="progress" hidden={!surveying.isBusy.value && !comparing.isBusy.value} />;
}

function ChangeCount(): JSX.Element | null {
  const outcome = comparing.outcome.value;
  const count = outcome && 'answer' in outcome ? outcome.answer.length : 0;
  return count > 0 ? <span class="count">{count}</span> : null;
}

function Staleness(): JSX.Element | null {
  const { isBroken, results, problems: [first] = [] } = survey.value ?? {};
  if (!isBroken || !first) return null;
  return (
    <div class="banner stale">
      <Icon name="warning" />
      <p>
        <strong>{results ? 'Stale' : 'Not loaded'}</strong>
        {results && <span class="why"> until the text loads</span>}
      </p>
      <button class="link" onClick={() => goTo(first.editor, first.line, first.column)}>
        Show error
      </button>
    </div>
  );
}

function Content(): JSX.Element {
  const outcome = surveying.outcome.value;
  if (!outcome) return <p class="empty">Loading the policy…</p>;
  if ('failure' in outcome) return <p class="empty">{outcome.failure}</p>;
  const { results } = outcome.answer;
  if (!results) {
    return (
      <p class="empty">
        Fix the errors, or look at the settings: a file that was written for oslo.policy may need
        its mode, and protections may name rules.
      </p>
    );
  }
  if (panel.value === 'changes') return <ChangesPanel />;
  if (results.grid.personas.length === 0) return <p class="empty">Add a persona to ask about.</p>;
  if (panel.value === 'resource') return <ResourcePanel seen={results.sights} />;
  if (panel.value === 'write') return <WritePanel tried={results.writes} />;
  return <AccessPanel grid={results.grid} />;
}
