import type { Credentials, Enforcer, ExplanationNode, Target } from '@bylaw/core';
import { conditionFor, conditionOfOperation, Evaluation } from '@bylaw/core/internal';
import { explainCondition, policyOf } from '@bylaw/core/internal';
import { rowsOf, type Asked } from './rows.js';
import { loadScene } from './scene.js';
import type { CellQuestion } from './types.js';

export function explainCell({ draft, cell, anyTarget }: CellQuestion): ExplanationNode | undefined {
  const scene = loadScene(draft).value;
  const asked = scene && rowsOf(scene).find(({ name }) => name === cell.row);
  const credentials = scene?.personas.get(cell.persona);
  if (!asked || !credentials) return undefined;
  return explain(
    scene.enforcer,
    asked,
    credentials,
    anyTarget ? undefined : scene.specimen?.target,
  );
}

/** Unlike `access.explain`, it leaves a missing target open with `compat` too, as the grid does. */
export function explain(
  enforcer: Enforcer<string>,
  asked: Asked,
  credentials: Credentials,
  target: Target | undefined,
): ExplanationNode {
  if (asked.kind === 'request') {
    return enforcer.for(credentials).explainGrant(asked.action, asked.path, target).tree;
  }
  const policy = policyOf(enforcer);
  const evaluation = new Evaluation(asked.name, credentials, target);
  evaluation.mayAsk = false;
  if (asked.kind === 'rule') return explainCondition(conditionFor(policy, asked.name), evaluation);

  if (!policy.protections) return { text: 'nothing is protected', result: 'pass', children: [] };
  const section = policy.protections.sectionFor(asked.property);
  if (!section) return { text: 'no section matches the name', result: 'fail', children: [] };
  evaluation.serviceRoles = true;
  return explainCondition(conditionOfOperation(section.rules, asked.operation), evaluation);
}
