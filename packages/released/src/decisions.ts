import type { Access, Enforcer, ResourceDefinition } from '@bylaw/core';
import type { Build } from './build.js';

export interface Questions {
  readonly personas: Readonly<Record<string, object>>;
  readonly resource: ResourceDefinition;
  readonly targets: Readonly<Record<string, object>>;
  /** Actions that no policy names, and that so fall to the default rule. */
  readonly unnamedActions: readonly string[];
  readonly properties: readonly string[];
  /** Such as `read /reports/r1`. */
  readonly requests: readonly string[];
}

/** By question and then by target, what each persona gets. */
export type Decisions = Record<string, Record<string, string>>;

type Ask = (access: Access<string>, target: object) => boolean | string | undefined;

const OPERATIONS = ['create', 'read', 'update', 'delete'] as const;

/** Asks about every rule that the policy has, so one that is lost or gained shows too. */
export function decide(build: Build, enforcer: Enforcer<string>, questions: Questions): Decisions {
  const { personas, targets } = questions;
  const resource = build.core.defineResource(questions.resource);
  const asks = new Map<string, Ask>();

  const named = build.analysis.matrix(enforcer, { personas }).rows.map(({ action }) => action);
  const rules = named.filter((action) => !action.includes(' /'));
  for (const action of [...rules, ...questions.unnamedActions]) {
    asks.set(action, (access, target) => access.can(action, target));
  }
  for (const name of questions.properties) {
    for (const operation of OPERATIONS) {
      asks.set(`${operation} property ${name}`, (access, target) =>
        access.canProperty(operation, name, target),
      );
    }
  }
  for (const request of questions.requests) {
    const [action = '', path = ''] = request.split(' ');
    asks.set(request, (access, target) => {
      const grant = access.grant(action, path);
      if (!grant?.allows(target)) return false;
      const shown = action === 'read' ? Object.keys(grant.read(target, resource)) : [];
      return [grant.statement, ...shown].join(' ');
    });
  }

  const allowed = (ask: Ask, target: object): string =>
    Object.entries(personas)
      .flatMap(([persona, credentials]) => {
        const answer = ask(enforcer.for(credentials), target);
        return typeof answer === 'string' ? `${persona} (${answer})` : answer ? persona : [];
      })
      .join(', ');
  return Object.fromEntries(
    [...asks].map(([question, ask]) => [
      question,
      Object.fromEntries(Object.entries(targets).map(([name, one]) => [name, allowed(ask, one)])),
    ]),
  );
}
