import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Grid } from '../engine/types.js';
import { look, viewed } from '../state/store.js';
import { AccessGrid } from './access-grid.js';
import { Choice } from './choice.js';
import { Explanation } from './explanation.js';
import { counted } from './words.js';

/** How many rows are drawn at first, and how many more on each request. */
const PAGE = 250;
const TARGETS = [
  [false, 'This resource'],
  [true, 'Any resource'],
] as const;
const [filter, anyTarget] = [viewed('filter'), viewed('anyTarget')];

export function AccessPanel({ grid }: { grid: Grid }): JSX.Element {
  const [most, setMost] = useState(PAGE);
  const typed = filter.value;
  const rows = useMemo(() => {
    const words = typed.toLowerCase().split(/\s+/);
    return grid.rows.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
  }, [grid, typed]);
  const total = counted(grid.rows.length, 'row');
  return (
    <>
      <div class="toolbar">
        <input
          type="search"
          aria-label="Filter actions"
          placeholder="Filter actions"
          spellcheck={false}
          value={typed}
          onInput={({ currentTarget }) => look({ filter: currentTarget.value })}
        />
        <span class="muted tally" role="status">
          {rows.length < grid.rows.length ? `${rows.length} of ${total}` : total}
        </span>
        {grid.hasTarget && (
          <Choice
            label="Target"
            options={TARGETS}
            chosen={anyTarget.value}
            onChoose={(value) => look({ anyTarget: value })}
          />
        )}
      </div>
      <div class="grid-scroll">
        {rows.length > 0 ? (
          <AccessGrid personas={grid.personas} rows={rows.slice(0, most)} />
        ) : (
          <p class="empty">
            {grid.rows.length > 0
              ? 'No action matches the filter.'
              : 'Write a rule or a statement.'}
          </p>
        )}
        {rows.length > most && (
          <button class="button more" onClick={() => setMost(most + PAGE)}>
            Show more ({rows.length - most} left)
          </button>
        )}
      </div>
      <Explanation grid={grid} />
    </>
  );
}
