import { AsyncCheckError, type Enforcer, type Explanation } from '@bylaw/core';
import {
  conditionOfOperation,
  Evaluation,
  explainCondition,
  explanationOf,
  OPERATIONS,
  policyOf,
} from '@bylaw/core/internal';
import { Failure } from '../failure.js';
import { operationOf } from '../input/question.js';
import type { Decider, Request } from './types.js';

export function byProtections(
  enforcer: Enforcer<string>,
  name: string,
  { credentials, target, isNew, context }: Request,
): Decider {
  const { protections, absentTarget } = policyOf(enforcer);
  const allows = (action: string): boolean => {
    try {
      return enforcer.for(credentials, { context }).canProperty(operationOf(action), name, target);
    } catch (error) {
      if (!(error instanceof AsyncCheckError)) throw error;
      throw new Failure(
        `${action} hangs on a remote or asynchronous check. "bylaw explain" shows it.`,
      );
    }
  };
  const explain = (action: string): Explanation => {
    const [operation, label] = [operationOf(action), `${action} ${name}`];
    const rules = protections?.sectionFor(name)?.rules;
    if (!rules) {
      const text = protections ? 'no section matches' : 'nothing is protected';
      return explanationOf(label, { text, result: allows(action) ? 'pass' : 'fail', children: [] });
    }
    const evaluation = new Evaluation(action, credentials, target ?? absentTarget, {
      context,
      isNew,
    });
    evaluation.serviceRoles = true;
    return explanationOf(
      label,
      explainCondition(conditionOfOperation(rules, operation), evaluation),
    );
  };
  // `canProperty` asks about a stored object.
  return {
    actions: OPERATIONS,
    allows: isNew ? (action) => explain(action).allowed : allows,
    explain,
  };
}
