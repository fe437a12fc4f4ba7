import { isSamePolicy, type Draft } from '../workspace/workspace.js';
import { gridOf } from './grid.js';
import { findingsOf, loadPolicy } from './policy.js';
import { rowsOf } from './rows.js';
import { loadScene } from './scene.js';
import { sightsOf } from './sights.js';
import { readSpecimen } from './specimen.js';
import type { Results, Survey, SurveyQuestion } from './types.js';
import { writesOf } from './writes.js';

/** The problems of a draft, and its results or else those of the last draft that loaded. */
export function survey(question: SurveyQuestion): Survey {
  const { draft, lastGood } = question;
  const { value: scene, problems } = loadScene(draft);
  const enforcer = loadPolicy(draft).value;
  const resources = readSpecimen(draft.texts.resource).value?.resources;
  const shown = scene ? draft : lastGood;
  return {
    problems: [...problems, ...(enforcer ? findingsOf(enforcer, resources) : [])],
    isBroken: !scene,
    results: shown && resultsOf(shown, question),
  };
}

function resultsOf(draft: Draft, question: SurveyQuestion): Results | undefined {
  const { baseline, anyTarget, readAction, writeAction, dialect } = question;
  const scene = loadScene(draft).value;
  if (!scene) return undefined;
  const rows = rowsOf(scene);
  const before = isSamePolicy(draft, baseline) ? undefined : loadPolicy(baseline).value;
  return {
    grid: gridOf(scene, rows, anyTarget, before),
    sights: sightsOf(scene, rows, readAction, dialect),
    writes: writesOf(scene, rows, writeAction),
  };
}
