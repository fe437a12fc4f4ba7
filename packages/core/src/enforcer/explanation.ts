import { group, type Condition, type Target } from '../condition/condition.js';
import { describeUnreadable } from '../condition/describe-unreadable.js';
import { evaluate } from '../condition/evaluate.js';
import { Evaluation } from '../condition/evaluation.js';
import { explainCondition, type ExplanationNode } from '../condition/explain.js';
import { SINGULAR_ROLE, type Unreadable } from '../condition/unreadable.js';
import { lowerStatement } from '../statements/lower.js';
import { phaseOf } from '../statements/phase.js';
import type { Principal } from '../statements/principal.js';
import type { Question } from '../statements/statements.js';
import { checkObject } from './decide.js';
import { conditionFor, type Policy } from './policy.js';
import type { Explanation } from './types.js';

const MARKS: Record<ExplanationNode['result'], string> = {
  pass: '✓',
  fail: '✗',
  unknown: '?',
  error: '!',
};

export function explainAction(policy: Policy, evaluation: Evaluation): Explanation {
  const { action } = evaluation;
  const condition = conditionFor(policy, action);
  evaluate(condition, evaluation);
  // The tree also shows the branches that the decision skipped, but asks nobody about them.
  evaluation.mayAsk = false;
  const tree = explainCondition(condition, evaluation);
  if (policy.actions.has(action)) return explanationOf(action, tree);
  const instead = policy.fallback
    ? `so "${policy.fallback.name}" decides`
    : 'and there is no default rule';
  return explanationOf(action, tree, `no rule has this name, ${instead}`);
}

export function explainGrant(
  policy: Policy,
  principal: Principal | Unreadable,
  question: Question,
  stored?: Target | null,
  next?: Target | null,
): Explanation {
  if (stored != null) checkObject(stored, 'target');
  const { action } = question;
  const label = `${action} ${question.path}`;
  const refusal = (text: string, cause: Unreadable | undefined): Explanation => {
    const detail = cause && { detail: describeUnreadable(cause).reason };
    return explanationOf(label, { text, result: 'fail', ...detail, children: [] });
  };
  if ('problem' in principal)
    return refusal(
      'the credentials have roles, a tenant or a domain of the wrong shape',
      principal,
    );
  const statement = policy.statements.deciding(principal, question);
  if (!statement) return refusal('no statement matches', principal.role && SINGULAR_ROLE);
  const [phase, target] = phaseOf(action, stored, next);
  const { id, location, callers, effect, path } = statement;
  const condition = group('and', [
    callers,
    { kind: 'constant', value: true, text: `path: ${path?.written ?? 'any'}` },
    effect === 'deny'
      ? { kind: 'constant', value: false, text: 'effect: deny' }
      : lowerStatement(statement, action, principal.token_scope, phase),
  ]);
  const root: Condition = {
    kind: 'rule',
    name: id,
    text: `statement ${id}`,
    location,
    condition,
    size: 1,
  };
  return explanationOf(label, explainCondition(root, new Evaluation(action, principal, target)));
}

export function explanationOf(action: string, tree: ExplanationNode, note?: string): Explanation {
  const allowed = tree.result === 'pass';
  const toString = (): string => {
    const lines = [`${action}: ${allowed ? 'allowed' : 'denied'}${note ? ` (${note})` : ''}`];
    addTreeLines(tree, '', lines);
    // Names and values come from clients, and must not forge lines or command a terminal.
    return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
  };
  const explanation = { action, allowed, tree };
  return Object.defineProperty(explanation, 'toString', { value: toString });
}

function addTreeLines(node: ExplanationNode, indent: string, lines: string[]): void {
  const place = node.location ? `  ${node.location.file}:${node.location.line}` : '';
  const detail = node.detail ? `  (${node.detail})` : '';
  lines.push(`${indent}${MARKS[node.result]} ${node.text}${place}${detail}`);
  for (const child of node.children) addTreeLines(child, `${indent}  `, lines);
}
