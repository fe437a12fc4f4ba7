import type { PropertyOperation } from '@bylaw/core';
import { hasExpression, OPERATIONS, rulesOfOperation, type Section } from '@bylaw/core/internal';
import { NO, YES, type Formula } from '../solver/circuit.js';
import { circumstancesOf, hasExternalCheck, evaluateWitness } from '../solver/witness.js';
import { witnessIn, type Solver } from '../solver/solver.js';
import { pythonLanguage } from '../solver/text/python.js';
import type { View } from '../solver/translate.js';
import type { Witness } from '../solver/types.js';
import { blame, firstMatches, type Blame, type Candidate } from './blame.js';
import { changeOf, isCompat, NO_ANSWER, type DiffSide } from './sides.js';
import type { PolicyChange } from './types.js';

const PROPERTY_CELL = 'request:property';

export function diffProtections(solver: Solver, before: DiffSide, after: DiffSide): PolicyChange[] {
  if (!before.policy.protections && !after.policy.protections) return [];
  const modes = [before, after].map(({ policy }) => isCompat(policy));
  const compare = (operation: PropertyOperation, malformed: boolean): PolicyChange[] => {
    const rules = [before, after].flatMap(({ policy }) =>
      (policy.protections?.sections ?? []).flatMap((one) => rulesOfOperation(one.rules, operation)),
    );
    const hasExpressions = rules.some(hasExpression);
    const only = (allowing: DiffSide, denying: DiffSide): Blame => {
      const find = (view: View): Blame =>
        findProperties(solver, operation, allowing, denying, {
          malformed: malformed || hasExpressions,
          withoutNext: !view.isNew,
          ...view,
        });
      const found = find({});
      const bare = modes[0] === modes[1] ? [] : find({ target: 'none' });
      const ofCreate = hasExpressions && operation === 'create' ? find({ isNew: true }) : [];
      return new Map([...ofCreate, ...bare, ...found]);
    };
    const [gained, lost] = [only(after, before), only(before, after)];
    return [...new Set([...gained.keys(), ...lost.keys()])].flatMap((section) => {
      const action = `property ${operation} ${section === undefined ? '(any name)' : `[${section}]`}`;
      return changeOf(
        { action, kind: 'property', operation, ...(section !== undefined && { section }) },
        gained.get(section) ?? NO_ANSWER,
        lost.get(section) ?? NO_ANSWER,
      );
    });
  };
  return OPERATIONS.flatMap((operation) => {
    const changes = compare(operation, false);
    return changes.length === 0 && modes.includes(true) ? compare(operation, true) : changes;
  });
}

/** Looks for names, callers and targets that one side allows and the other denies. */
function findProperties(
  solver: Solver,
  operation: PropertyOperation,
  allowing: DiffSide,
  denying: DiffSide,
  view: View,
): Blame {
  const c = solver.circuit;
  const matches = ({ pattern }: Section): Formula =>
    c.atom({ kind: 'matches', cell: PROPERTY_CELL, language: pythonLanguage(pattern) });
  const decision = ({ policy }: DiffSide, wanted: boolean, blind: boolean): Formula => {
    if (!policy.protections) return wanted ? YES : NO;
    const target = view.target && isCompat(policy) ? 'empty' : view.target;
    const translator = solver.translator({ ...view, target, blind, serviceRoles: true });
    return policy.protections.sections.reduceRight(
      (otherwise, section) => {
        const rules = rulesOfOperation(section.rules, operation);
        const own = wanted
          ? c.and(rules.map((rule) => translator.allows(rule)))
          : c.or(rules.map((rule) => translator.denies(rule)));
        return c.choose(matches(section), own, otherwise);
      },
      wanted ? NO : YES,
    );
  };
  const [allowers = [], deniers = []] = [allowing, denying].map(({ policy }): Candidate[] => {
    const sections = policy.protections?.sections ?? [];
    const decides = firstMatches(solver, sections.map(matches));
    return sections.map(({ pattern }, at) => ({
      name: pattern.source,
      decides: decides[at] ?? NO,
    }));
  });
  // A section that only the denying side has is the cause, and not the one that its names fall to.
  const shared = new Set(allowers.map(({ name }) => name));
  const candidates = [...deniers.filter(({ name }) => !shared.has(name)), ...allowers, ...deniers];
  return blame(
    solver,
    {
      formula: (blind) => c.and([decision(allowing, true, blind), decision(denying, false, blind)]),
      witnessOf: (world) => ({
        ...witnessIn(view, world),
        property: world.textOf(PROPERTY_CELL) ?? 'a',
      }),
      shows: (witness) =>
        decideProperty(allowing, operation, witness) === true &&
        decideProperty(denying, operation, witness) === false,
    },
    candidates,
  );
}

function decideProperty(
  { enforcer, policy }: DiffSide,
  operation: PropertyOperation,
  witness: Witness,
): boolean | undefined {
  const { credentials, target, property = '' } = witness;
  if (Array.from(property).length > policy.limits.nameLength) return undefined;
  const section = policy.protections?.sectionFor(property);
  const rules = section ? rulesOfOperation(section.rules, operation) : [];
  if (!rules.some(hasExternalCheck) && !rules.some(hasExpression)) {
    return enforcer.for(credentials).canProperty(operation, property, target);
  }
  const each = rules.map((rule) =>
    evaluateWitness(
      rule,
      credentials,
      target ?? policy.absentTarget,
      true,
      circumstancesOf(witness),
    ),
  );
  if (each.includes(false)) return false;
  return each.includes(undefined) ? undefined : true;
}
