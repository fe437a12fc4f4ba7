import type { JSX } from 'preact';
import type { LeftOut, ListQuery, SeenProperty, Sight, Sights } from '../engine/types.js';
import { look, viewed } from '../state/store.js';
import { DIALECTS } from '../workspace/workspace.js';
import { ActionSelect } from './action-select.js';
import { Badge } from './badge.js';
import { Choice } from './choice.js';

const DIALECT_NAMES = { postgres: 'PostgreSQL', mysql: 'MySQL', sqlite: 'SQLite' };
const ROWS = { all: 'every row', some: 'some rows', none: 'no rows' };
const [dialect, readAction] = [viewed('dialect'), viewed('readAction')];

export function ResourcePanel({ seen }: { seen: Sights | undefined }): JSX.Element {
  if (!seen) return <p class="empty">Describe a target in the Resource editor.</p>;
  const { actions, sights } = seen;
  return (
    <>
      <div class="toolbar">
        {actions.length > 0 && (
          <ActionSelect
            label="Read with"
            actions={actions}
            chosen={readAction.value}
            used={seen.action}
            onChoose={(action) => look({ readAction: action })}
          />
        )}
        <Choice
          label="SQL dialect"
          options={DIALECTS.map((one) => [one, DIALECT_NAMES[one]] as const)}
          chosen={dialect.value}
          onChoose={(value) => look({ dialect: value })}
        />
      </div>
      <div class="cards sights" role="group" aria-label="The resource by persona" tabIndex={0}>
        {sights.map(cardOf)}
      </div>
    </>
  );
}

function cardOf({ persona, standing, properties, query }: Sight): JSX.Element {
  return (
    <article key={persona} class="card" aria-label={persona}>
      <h2>
        {persona} <Badge standing={standing} />
      </h2>
      {standing === 'denied' ? (
        <p class="empty">Sees nothing of this resource.</p>
      ) : 'failure' in properties ? (
        <p class="empty">{properties.failure}</p>
      ) : (
        <dl class="pairs">{properties.map(propertyOf)}</dl>
      )}
      <div class="query">
        {'failure' in query ? <p class="muted">{query.failure}</p> : queryOf(query)}
      </div>
    </article>
  );
}

function propertyOf({ name, path, depth, value, fate, reason }: SeenProperty): JSX.Element {
  const isGone = fate === 'stripped' || fate === 'dropped';
  return (
    <div key={path} class={`property-${fate}`} title={path}>
      <dt style={{ '--depth': depth }}>{name}</dt>
      <dd>
        {isGone ? <del>{value}</del> : <span>{value}</span>}{' '}
        {fate !== 'shown' && <span class="tag">{reason ? `${fate}: ${reason}` : fate}</span>}
      </dd>
    </div>
  );
}

function queryOf({ rows, sql, params, isWider, leftOut }: ListQuery): JSX.Element {
  return (
    <>
      <h3>Their list: {ROWS[rows]}</h3>
      <pre>{sql}</pre>
      {params.length > 0 && <pre class="muted">params: [{params.join(', ')}]</pre>}
      {isWider && (
        <>
          <p class="caution">
            This query is wider than the policy, so each row must be checked too. It leaves out:
          </p>
          <ul class="left-out">{leftOut.map(leftOutOf)}</ul>
        </>
      )}
    </>
  );
}

function leftOutOf({ text, isExpression }: LeftOut): JSX.Element {
  return (
    <li key={text}>
      <code>{text}</code>{' '}
      <span class="muted">
        {isExpression
          ? 'Bylaw has no SQL for this expression.'
          : 'SQL cannot ask a remote or custom check.'}
      </span>
    </li>
  );
}
