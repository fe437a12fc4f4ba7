import type { JSX } from 'preact';
import type { Problem } from '../engine/types.js';
import { survey } from '../state/results.js';
import { goTo } from '../state/store.js';
import { Icon } from './icon.js';
import { counted } from './words.js';

const SEVERITIES = ['error', 'warning', 'note'] as const;
const MOST_LISTED = 100;

export function Problems(): JSX.Element {
  const problems = survey.value?.problems;
  const groups = SEVERITIES.map((severity) => ({
    severity,
    found: problems?.filter((problem) => problem.severity === severity) ?? [],
  })).filter(({ found }) => found.length > 0);
  const sorted = groups.flatMap(({ found }) => found);
  return (
    <section class="problems" aria-label="Problems">
      <p role="status">
        {!problems && 'Not checked yet'}
        {problems?.length === 0 && (
          <span>
            <Icon name="allowed" /> No problems
          </span>
        )}
        {groups.map(({ severity, found }) => (
          <span key={severity}>
            <Icon name={severity} /> {counted(found.length, severity)}
          </span>
        ))}
        {sorted.length > MOST_LISTED && <span>The first {MOST_LISTED} are listed</span>}
      </p>
      {sorted.length > 0 && <ul>{sorted.slice(0, MOST_LISTED).map(itemOf)}</ul>}
    </section>
  );
}

function itemOf({ severity, editor, line, column, code, message, hint }: Problem): JSX.Element {
  return (
    <li>
      <button title={code} onClick={() => goTo(editor, line, column)}>
        <Icon name={severity} label={severity} />
        <span>
          {message} <span class="muted">{hint}</span>
        </span>
        <code>{editor === 'settings' ? editor : `${editor}:${line}`}</code>
      </button>
    </li>
  );
}
