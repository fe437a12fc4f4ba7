import type { PolicyChange, Verdict, Witness } from '@bylaw/analysis';
import type { JSX } from 'preact';
import { comparing, lastGood } from '../state/results.js';
import { baseline } from '../state/store.js';
import { isSamePolicy } from '../workspace/workspace.js';
import { counted } from './words.js';

const MOST_SHOWN = 500;
const VERDICTS: Record<Verdict, string> = {
  wider: '+ wider',
  narrower: '− narrower',
  both: '± wider and narrower',
  unknown: '? unknown',
};

export function ChangesPanel(): JSX.Element {
  const edited = lastGood.value;
  if (!edited || isSamePolicy(edited, baseline.value)) {
    return (
      <p class="empty">
        This is the policy as it was loaded. Edit it to see who gains or loses access, among all
        callers and not only the personas.
      </p>
    );
  }
  const outcome = comparing.outcome.value;
  const changes = outcome && 'answer' in outcome ? outcome.answer : [];
  const isBusy = comparing.isBusy.value;
  const rebase = (): void => {
    baseline.value = edited;
    // The button goes with the changes, and the focus would be lost.
    document.getElementById('results-changes')?.focus();
  };
  return (
    <>
      <div class="toolbar">
        <p role="status">
          {isBusy || !outcome
            ? 'Comparing…'
            : 'failure' in outcome
              ? outcome.failure
              : summaryOf(changes)}
        </p>
        <button class="button" title="Take the edited policy as the loaded one" onClick={rebase}>
          Compare from here
        </button>
      </div>
      <div class="cards" role="group" aria-label="Changes" aria-busy={isBusy} tabIndex={0}>
        {changes.slice(0, MOST_SHOWN).map(cardOf)}
        {changes.length > MOST_SHOWN && (
          <p class="empty">
            These are the first {MOST_SHOWN}. <code>bylaw diff</code> lists them all.
          </p>
        )}
      </div>
    </>
  );
}

function summaryOf({ length }: readonly PolicyChange[]): string {
  return length === 0
    ? 'The edit changes no decision, for any caller or resource.'
    : `${counted(length, 'change')} against the loaded policy`;
}

function cardOf({ action, verdict, gained, lost, reason }: PolicyChange): JSX.Element {
  return (
    <article class="card" aria-label={action}>
      <h2>
        <code>{action}</code> <span class={`badge ${verdict}`}>{VERDICTS[verdict]}</span>
      </h2>
      {reason && <p class="caution">{reason}</p>}
      {gained && witnessOf('Was denied, and is now allowed', gained)}
      {lost && witnessOf('Was allowed, and is now denied', lost)}
    </article>
  );
}

function witnessOf(title: string, witness: Witness): JSX.Element {
  return (
    <div class="witness">
      <h3>{title}</h3>
      <dl class="pairs">
        {Object.entries(witness)
          .filter(([, value]) => value !== undefined)
          .map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{JSON.stringify(value)}</dd>
            </div>
          ))}
      </dl>
    </div>
  );
}
