import type { Credentials, Enforcer, ExplanationNode } from '@bylaw/core';
import { conditionFor, conditionOfOperation, Evaluation } from '@bylaw/core/internal';
import { explainCondition, policyOf } from '@bylaw/core/internal';
import { nextFor, rowsOf, type Asked } from './rows.js';
import { factsOf, loadScene, type Facts } from './scene.js';
import type { CellQuestion } from './types.js';

export function explainCell({ draft, cell, anyTarget }: CellQuestion): ExplanationNode | undefined {
  const scene = loadScene(draft).value;
  const asked = scene && rowsOf(scene).find(({ name }) => name === cell.row);
  const credentials = scene?.personas.get(cell.persona);
  if (!asked || !credentials) return undefined;
  return explain(scene.enforcer, asked, credentials, factsOf(scene, credentials, anyTarget));
}

/** Unlike `access.explain`, it leaves a missing target open with `compat` too, as the grid does. */
export function explain(
  enforcer: Enforcer<string>,
  asked: Asked,
  credentials: Credentials,
  facts: Facts,
): ExplanationNode {
  const { target, context } = facts;
  const next = nextFor(asked, facts.next);
  if (asked.kind === 'request') {
    return enforcer.for(credentials).explainGrant(asked.action, asked.path, target, next).tree;
  }
  const policy = policyOf(enforcer);
  const evaluation = new Evaluation(
    asked.name,
    credentials,
    target,
    asked.kind === 'rule' ? facts : { context },
  );
  evaluation.mayAsk = false;
  if (asked.kind === 'rule') return explainCondition(conditionFor(policy, asked.name), evaluation);

  if (!policy.protections) return { text: 'nothing is protected', result: 'pass', children: [] };
  const section = policy.protections.sectionFor(asked.property);
  if (!section) return { text: 'no section matches the name', result: 'fail', children: [] };
  evaluation.serviceRoles = true;
  return explainCondition(conditionOfOperation(section.rules, asked.operation), evaluation);
}
