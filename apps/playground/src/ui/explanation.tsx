import type { ExplanationNode } from '@bylaw/core';
import type { JSX } from 'preact';
import type { Grid, Standing } from '../engine/types.js';
import { explaining } from '../state/results.js';
import { goTo } from '../state/store.js';
import { kindOfFile } from '../workspace/workspace.js';
import { Badge } from './badge.js';
import { Icon, type IconName } from './icon.js';

const ICONS: Record<ExplanationNode['result'], IconName> = {
  pass: 'allowed',
  fail: 'denied',
  unknown: 'unknown',
  error: 'error',
};

/** For a tree whose root is unknown. */
const REMARKS: Partial<Record<Standing, string>> = {
  denied:
    'Nothing that is unknown here could allow it, or a value is missing or has the wrong shape.',
  depends: 'The answer depends on the resource, or on a remote or custom check.',
  unknown: 'A remote or custom check decides, and the playground asks none.',
};

export function Explanation({ grid }: { grid: Grid }): JSX.Element {
  const outcome = explaining.outcome.value;
  const cell = outcome?.question.cell;
  const row = grid.rows.find(({ name }) => name === cell?.row);
  const column = cell ? grid.personas.indexOf(cell.persona) : -1;
  const [standing, before] = [row?.cells[column], row?.before?.[column]];
  if (!outcome || !cell || !standing) {
    return (
      <section class="explanation" aria-label="Explanation">
        <p class="empty">Choose a cell to see why. The arrow keys move through the grid.</p>
      </section>
    );
  }
  const isOpen = 'answer' in outcome && outcome.answer?.result === 'unknown';
  return (
    <section class="explanation" aria-label="Explanation" tabIndex={0}>
      <h2>
        <Badge standing={standing} /> <code>{cell.row}</code> <span class="muted">for</span>{' '}
        {cell.persona} {before && before !== standing && <span class="was">was {before}</span>}
      </h2>
      {standing === 'denied' && row?.message !== undefined && (
        <p class="message">
          <span class="muted">The caller is told:</span> {row.message}
        </p>
      )}
      {isOpen && REMARKS[standing] && <p class="muted">{REMARKS[standing]}</p>}
      {'failure' in outcome ? (
        <p>{outcome.failure}</p>
      ) : (
        outcome.answer && <ul class="tree">{stepOf(outcome.answer)}</ul>
      )}
    </section>
  );
}

function stepOf({ text, result, detail, location, children }: ExplanationNode): JSX.Element {
  const kind = location && kindOfFile(location.file);
  return (
    <li>
      <div class="step">
        <Icon name={ICONS[result]} label={result} />
        <span>
          <code class={/^(?:and|or|not)$/.test(text) ? 'keyword' : undefined}>{text || '""'}</code>{' '}
          {kind && (
            <button class="link" title="Go to this line" onClick={() => goTo(kind, location.line)}>
              {kind}:{location.line}
            </button>
          )}{' '}
          {detail && <span class="muted">{detail}</span>}
        </span>
      </div>
      {children.length > 0 && <ul>{children.map(stepOf)}</ul>}
    </li>
  );
}
