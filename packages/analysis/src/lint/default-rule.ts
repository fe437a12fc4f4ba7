import {
  credentialPathsOf,
  mapChildren,
  nodesOf,
  pathsOf,
  type Condition,
  type Path,
  type Policy,
} from '@bylaw/core/internal';
import { Solver } from '../solver/solver.js';
import type { Witness } from '../solver/types.js';
import { passesAnonymously } from './anonymous.js';
import { NODES_IN_ONE_RULE } from './constant-rules.js';
import type { ReportFinding } from './findings.js';
import type { Places } from './places.js';

/** Reports a default rule that asks nothing of the caller. */
export function lintDefaultRule(
  policy: Policy,
  places: Places,
  actions: ReadonlySet<string> | undefined,
  report: ReportFinding,
): void {
  const { fallback } = policy;
  if (!fallback) return;
  const isOpen = passesAnonymously(fallback, { target: {} });
  const witness = isOpen ? undefined : findOpening(fallback);
  if (!isOpen && !witness) return;
  const when = witness ? ` for a target such as ${JSON.stringify(witness.target)}` : '';
  const isReached = !actions || [...actions].some((action) => !policy.rules.has(action));
  report(isReached ? 'warning' : 'note', places.rule(fallback.name), {
    code: 'permissive-default',
    message: `"${fallback.name}" passes without any role${when}, so an action that has no rule is open`,
    hint: 'Write "!" or an admin rule, after giving each open action "@" of its own.',
  });
}

/** An expression is unknown for an empty target, so it takes a search to see that it is open. */
function findOpening(rule: Condition): Witness | undefined {
  const nodes = [...nodesOf(rule)];
  const paths = nodes.flatMap(pathsOf);
  if (nodes.length > NODES_IN_ONE_RULE || paths.every(isOfCaller)) return undefined;
  const pass = [
    withoutCredentials(rule, new Map()),
    ...paths.filter(isOfCaller).flatMap(absenceOf),
  ];
  const found = new Solver().find({ pass });
  if (found.answer !== 'yes') return undefined;
  return passesAnonymously(rule, found.witness) ? found.witness : undefined;
}

/** The context can say who is calling as well as the credentials can. */
function isOfCaller({ root }: Path): boolean {
  return root === 'caller' || root === 'context';
}

function absenceOf({ root, item, steps: [name] }: Path): Condition[] {
  if (item !== undefined || name === undefined) return [];
  const text = `${root}.${name}`;
  const path: Path = { kind: 'path', text, root, steps: [name], isOptional: true };
  return [{ kind: 'test', form: 'null', negated: false, path, text: `${text}? == null` }];
}

/** Each older check of the caller becomes the result that it has for an anonymous one. */
function withoutCredentials(node: Condition, known: Map<Condition, Condition>): Condition {
  let result = known.get(node);
  if (result) return result;
  result =
    node.kind === 'role' || node.kind === 'scope' || credentialPathsOf(node).length > 0
      ? { kind: 'constant', value: passesAnonymously(node, { target: {} }), text: '' }
      : mapChildren(node, (child) => withoutCredentials(child, known));
  known.set(node, result);
  return result;
}
