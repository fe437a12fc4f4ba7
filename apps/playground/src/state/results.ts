import { computed, effect, signal } from '@preact/signals';
import { Lane } from '../jobs/lane.js';
import { isSamePolicy, type Draft } from '../workspace/workspace.js';
import { baseline, draft, viewed } from './store.js';

const TYPING_PAUSE = 150;

export const surveying = new Lane('survey');
export const explaining = new Lane('explain');
/** A comparison can take seconds, so it has a worker to itself. */
export const comparing = new Lane('changes');

/** The draft that the results are about. */
export const lastGood = signal<Draft>();

export const survey = computed(() => {
  const outcome = surveying.outcome.value;
  return outcome && 'answer' in outcome ? outcome.answer : undefined;
});

/** Drops the results of a policy that another has replaced. */
export function forgetResults(): void {
  lastGood.value = undefined;
  for (const lane of [surveying, explaining, comparing]) lane.clear();
}

/** Keeps the results in step with the draft and the view. */
export function followEdits(): void {
  const [anyTarget, cell] = [viewed('anyTarget'), viewed('cell')];
  const [readAction, dialect] = [viewed('readAction'), viewed('dialect')];
  const writeAction = viewed('writeAction');

  effect(() => {
    const question = {
      draft: draft.value,
      lastGood: lastGood.peek(),
      baseline: baseline.value,
      anyTarget: anyTarget.value,
      readAction: readAction.value,
      writeAction: writeAction.value,
      dialect: dialect.value,
    };
    const answered = surveying.outcome.peek()?.question.draft;
    surveying.ask(question, answered && answered !== question.draft ? TYPING_PAUSE : 0);
  });
  effect(() => {
    if (survey.value?.isBroken === false) lastGood.value = surveying.outcome.value?.question.draft;
  });
  effect(() => {
    if (!lastGood.value || !cell.value) explaining.clear();
    else explaining.ask({ draft: lastGood.value, cell: cell.value, anyTarget: anyTarget.value }, 0);
  });
  effect(() => {
    if (!lastGood.value || isSamePolicy(lastGood.value, baseline.value)) comparing.clear();
    else comparing.ask({ draft: lastGood.value, baseline: baseline.value }, TYPING_PAUSE);
  });
}
