import { ANY_ACTION, ATTACH } from '@bylaw/core/internal';
import { not, type Formula } from '../solver/circuit.js';
import type { Solver } from '../solver/solver.js';
import { blame, type Blame, type Candidate } from './blame.js';
import { wellFormedPaths } from './paths.js';
import { changeOf, NO_ANSWER, type DiffSide } from './sides.js';
import { ABOUT_PROPERTY, REQUEST, StatementFormulas } from './statement-formulas.js';
import { decideRequest, requestOf } from './statement-witness.js';
import type { PolicyChange } from './types.js';

export function diffStatements(solver: Solver, before: DiffSide, after: DiffSide): PolicyChange[] {
  const ids = new Set(
    [after, before].flatMap(({ policy }) => policy.statements.all).map(({ id }) => id),
  );
  if (ids.size === 0) return [];
  const [gained, lost] = [findRequests(solver, after, before), findRequests(solver, before, after)];
  return [...ids, undefined].flatMap((statement) =>
    changeOf(
      {
        action: `statement ${statement ?? '(any)'}`,
        kind: 'statement',
        ...(statement !== undefined && { statement }),
      },
      gained.get(statement) ?? NO_ANSWER,
      lost.get(statement) ?? NO_ANSWER,
    ),
  );
}

/** Looks for requests that one side allows and the other denies. */
function findRequests(solver: Solver, allowing: DiffSide, denying: DiffSide): Blame {
  const c = solver.circuit;
  const yes = new StatementFormulas(solver, allowing.policy);
  const no = new StatementFormulas(solver, denying.policy);
  const isRequest = c.and([
    c.atom({ kind: 'matches', cell: REQUEST.path, language: wellFormedPaths() }),
    not(yes.isAction([ANY_ACTION, ATTACH])),
  ]);
  const search = (
    about: Parameters<typeof requestOf>[1],
    formulas: readonly Formula[],
    candidates: readonly Candidate[],
  ): Blame =>
    blame(
      solver,
      {
        formula: () => c.and([isRequest, ...formulas]),
        witnessOf: (world) => requestOf(world, about),
        shows: (witness) =>
          decideRequest(allowing, witness) === true && decideRequest(denying, witness) === false,
      },
      candidates,
    );
  const any = (candidates: readonly Candidate[]): Formula =>
    c.or(candidates.map((one) => one.decides));

  // A deny is the cause, and so is a statement that only the denying side has.
  const shared = new Set(allowing.policy.statements.all.map(({ id }) => id));
  const own = no.deciders('allow').filter(({ name }) => !shared.has(name));
  const candidates = [...no.deciders('deny'), ...own, ...yes.deciders('allow')];
  let found = search('resource', [yes.allows(), not(no.allows())], candidates);
  // A read statement also cuts the responses of other actions. Once is enough to say that it changed.
  if (found.size === 0) {
    const isCut = [c.atom({ kind: 'free', name: ABOUT_PROPERTY }), not(yes.isAction(['read']))];
    found = search('response', [...isCut, yes.allows(), yes.shows(), not(no.shows())], candidates);
  }

  const [refusals, crossings] = [no.refusals(), no.crossings()];
  const attaches = [
    yes.isAction(['create', 'update']),
    yes.grants(),
    no.grants(),
    not(any(yes.refusals())),
  ];
  const attached = search('relation', [...attaches, any(refusals)], refusals);
  const needsRead = [any(crossings), not(any(yes.crossings())), not(any(refusals))];
  const unread = search('relation', [...attaches, ...needsRead], crossings);
  for (const id of unread.keys()) {
    const reason = 'only one of the policies demands that the caller can read the related resource';
    unread.set(id, { answer: 'unknown', reason });
  }
  return new Map([...unread, ...attached, ...found]);
}
