import type { JSX } from 'preact';
import type { WriteResult, Writes } from '../engine/types.js';
import { look, viewed } from '../state/store.js';
import { NO_ACTION } from '../workspace/workspace.js';
import { ActionSelect } from './action-select.js';
import { Badge } from './badge.js';

const MODES = {
  create: 'The body creates an object.',
  merge: 'The body is merged into the target.',
  replace: 'The body replaces the target.',
  patch: 'The body is a JSON Patch of the target.',
};
const writeAction = viewed('writeAction');

export function WritePanel({ tried }: { tried: Writes | undefined }): JSX.Element {
  if (!tried) {
    return (
      <p class="empty">
        Describe a target in the Resource editor, and give the Request editor a <code>body</code>.
      </p>
    );
  }
  return (
    <>
      <div class="toolbar">
        <ActionSelect
          label="Write with"
          actions={[NO_ACTION, ...tried.actions]}
          chosen={writeAction.value}
          used={tried.action}
          onChoose={(action) => look({ writeAction: action })}
        />
        <p class="muted">{MODES[tried.mode]}</p>
      </div>
      <div class="cards sights" role="group" aria-label="The write by persona" tabIndex={0}>
        {tried.writes.map(cardOf)}
      </div>
    </>
  );
}

function cardOf({ persona, result }: Writes['writes'][number]): JSX.Element {
  return (
    <article key={persona} class="card" aria-label={persona}>
      <h2>
        {persona} {'standing' in result && <Badge standing={result.standing} />}
      </h2>
      {'failure' in result ? <p class="empty">{result.failure}</p> : resultOf(result)}
    </article>
  );
}

function resultOf(result: WriteResult): JSX.Element {
  if (result.standing === 'unknown')
    return <p class="caution">A remote or custom check decides, and the page asks none.</p>;
  if (result.standing === 'allowed') {
    const { stored, ignored } = result;
    return (
      <>
        <p class="outcome">{stored.length > 0 ? 'It stores:' : 'It changes nothing.'}</p>
        <dl class="pairs">
          {stored.map(({ name, value }) => pairOf(name, value))}
          {ignored.map((name) => pairOf(name, 'a relation', 'ignored'))}
        </dl>
      </>
    );
  }
  const { status, message, action, paths } = result;
  return (
    <>
      <p class="outcome">
        <strong>{status}</strong> {message}
      </p>
      <dl class="pairs">
        {action !== undefined && pairOf('action', action)}
        {paths.map((path) => pairOf('path', path, 'refused'))}
      </dl>
    </>
  );
}

function pairOf(name: string, value: string, tag?: 'ignored' | 'refused'): JSX.Element {
  return (
    <div key={`${name} ${value}`} class={tag && `property-${tag}`}>
      <dt>{name}</dt>
      <dd>
        <span>{value}</span> {tag && <span class="tag">{tag}</span>}
      </dd>
    </div>
  );
}
