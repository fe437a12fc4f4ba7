import { childrenOf, type Condition, type Policy, type RuleCondition } from '@bylaw/core/internal';
import { directChecksOf } from '../checks.js';
import { not, type Formula } from '../solver/circuit.js';
import { sharesCredential } from '../solver/expression/reads.js';
import { Solver } from '../solver/solver.js';
import { passesAnonymously } from './anonymous.js';
import type { ReportFinding } from './findings.js';
import type { Places } from './places.js';
import { traitsOf, type Traits } from './traits.js';

/** The nodes that the solver is given in one run, so that many rules over one huge rule stay quick. */
const NODES = 200_000;
const NODES_FOR_EACH_RULE = 10;
/** The solver's time grows faster than a rule does. */
export const NODES_IN_ONE_RULE = 300;

/** Reports rules whose checks make no difference, each at its cause and not at its users. */
export function lintConstantRules(policy: Policy, places: Places, report: ReportFinding): void {
  const prover = new Prover(NODES + NODES_FOR_EACH_RULE * policy.rules.size);
  for (const [name, rule] of policy.rules) {
    const value = prover.valueOf(rule.condition);
    if (value === undefined) {
      const [scope] = childrenOf(policy.actions.get(name) ?? rule);
      if (scope?.kind !== 'scope' || prover.canPass(rule.condition, scope)) continue;
      report('warning', places.rule(name), {
        code: 'never-passes',
        message: `"${name}" can never pass for a caller of its scope, ${scope.oneOf.join(' or ')}`,
        hint: 'Its default sets the scope, which no file can change. Write a rule for such callers.',
      });
      continue;
    }
    if (isSelfEvident(rule.condition) || (value && rule === policy.fallback)) continue;
    const causes = directChecksOf(rule.condition).filter(
      (check): check is RuleCondition =>
        check.kind === 'rule' && prover.valueOf(check.condition) === value,
    );
    // A rule that is reported itself explains this one too.
    const isReported = (cause: Condition): boolean =>
      !isSelfEvident(followReferences(cause)) &&
      !(value && policy.fallback && followReferences(cause) === followReferences(policy.fallback));
    if (causes.some(isReported)) continue;
    const [cause] = causes;
    const isLoosened = value && isLoosenedDefault(name, places);
    report(cause || isLoosened ? 'note' : 'warning', places.rule(name), {
      code: value ? 'always-passes' : 'never-passes',
      message:
        `"${name}" ${value ? 'always passes' : 'can never pass'}, ` +
        (cause
          ? `since rule:${cause.name} ${value ? 'always' : 'never'} does`
          : 'whatever its checks find'),
      hint: isLoosened
        ? 'Its deprecated rule counts too. Set enforceNewDefaults, or override this rule.'
        : `Check its "and", "or" and "not". If that is meant, write "${value ? '@' : '!'}".`,
    });
  }
  if (!prover.hasSkipped) return;
  report('note', places.start, {
    code: 'not-checked',
    message: 'some rules are too large to check whether they always or never pass',
    hint: 'Split the rules that many others refer to, or state what must hold as an invariant.',
  });
}

/** A constant or a reference says what it means, and a fault has its load warning. */
function isSelfEvident({ kind }: Condition): boolean {
  return kind === 'constant' || kind === 'rule' || kind === 'fault';
}

function followReferences(condition: Condition): Condition {
  return condition.kind === 'rule' ? followReferences(condition.condition) : condition;
}

function isLoosenedDefault(name: string, places: Places): boolean {
  return (
    !places.policy.origin.settings.enforceNewDefaults &&
    places.definition(name)?.layer === 0 &&
    places.written.defaults.get(name)?.deprecated?.rule !== undefined
  );
}

class Prover {
  readonly #solver = new Solver();
  readonly #traits = new Map<Condition, Traits>();
  /** Keyed by condition, since rules with the same text share one. */
  readonly #values = new Map<Condition, boolean | undefined>();
  #nodesLeft: number;
  /** Whether some question was too large to ask, or to answer. */
  hasSkipped = false;

  constructor(nodes: number) {
    this.#nodesLeft = nodes;
  }

  /** The value that a condition is proved to have for every caller and target. */
  valueOf(reference: Condition): boolean | undefined {
    const condition = followReferences(reference);
    if (this.#values.has(condition)) return this.#values.get(condition);
    const value = this.#prove(condition, traitsOf(condition, this.#traits));
    this.#values.set(condition, value);
    return value;
  }

  #prove(condition: Condition, { settled, bare, toPass, toFail }: Traits): boolean | undefined {
    if (settled !== undefined) return settled;
    if (bare !== undefined) {
      if (bare ? toFail : toPass) return undefined;
      return this.canPass(bare ? { kind: 'not', condition } : condition) ? undefined : bare;
    }
    // An expression can be unknown, so a rule that never fails may still deny.
    if (!toPass && !this.canPass(condition)) return false;
    if (toFail || !passesAnonymously(condition, { target: {} })) return undefined;
    return this.#isPossible([condition], not) ? undefined : true;
  }

  /** False only if that is proved. */
  canPass(...pass: Condition[]): boolean {
    return this.#isPossible(pass, (allAllow) => allAllow);
  }

  #isPossible(conditions: readonly Condition[], goal: (allAllow: Formula) => Formula): boolean {
    const most = Math.min(NODES_IN_ONE_RULE, this.#nodesLeft);
    const size = sizeUpTo(conditions, most);
    this.#nodesLeft -= size;
    const solver = this.#solver;
    const view = { malformed: size <= most && sharesCredential(conditions) };
    const allows = (one: Condition): number => solver.translator(view).allows(one);
    const model =
      size > most ? undefined : solver.model(goal(solver.circuit.and(conditions.map(allows))));
    this.hasSkipped ||= model === undefined;
    return model !== 'none';
  }
}

/** The distinct nodes of some conditions. It stops counting past `most`. */
function sizeUpTo(conditions: readonly Condition[], most: number): number {
  const nodes = new Set(conditions);
  for (const node of nodes) {
    for (const child of childrenOf(node)) if (nodes.add(child).size > most) return nodes.size;
  }
  return nodes.size;
}
