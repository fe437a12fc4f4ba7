import {
  AsyncCheckError,
  type Access,
  type Enforcer,
  type Explanation,
  type Target,
} from '@bylaw/core';
import {
  conditionOfOperation,
  CRUD,
  Evaluation,
  explainCondition,
  explanationOf,
  OPERATIONS,
  policyOf,
} from '@bylaw/core/internal';
import { Failure } from './failure.js';
import { dataReader } from './input/bytes.js';
import type { Data } from './input/data.js';
import { loadPolicy } from './input/policy.js';
import {
  credentialsOf,
  operationOf,
  optionalObject,
  type QuestionFlags,
} from './input/question.js';
import { printNote, safe } from './output/terminal.js';

/** Decides for one caller and one target, by the rules, the protections or the statements. */
export interface Decider {
  /** What to decide if no action is named. */
  readonly actions: readonly string[];
  allows(action: string): boolean | Promise<boolean>;
  explain(action: string): Explanation;
}

export async function deciderFor(paths: readonly string[], flags: QuestionFlags): Promise<Decider> {
  const { property, path, enforcer_config, config = [] } = flags;
  if (flags.next !== undefined && path === undefined) throw new Failure('--next needs --path.');
  const enforcer = await loadPolicy(paths, {
    ...flags,
    config: config.concat(enforcer_config ?? []),
  });
  const credentials = await credentialsOf(flags);
  const target = await optionalObject('--target', flags.target);
  if (property !== undefined) return byProtections(enforcer, credentials, property, target);
  if (path === undefined) return byRules(enforcer, enforcer.for(credentials), target);

  const [access, next] = [enforcer.for(credentials), await optionalObject('--next', flags.next)];
  return {
    actions: CRUD,
    allows: (action) => access.grant(action, path)?.allows(target, next) ?? false,
    explain: (action) => access.explainGrant(action, path, target, next),
  };
}

function byRules(enforcer: Enforcer<string>, access: Access<string>, target?: Target): Decider {
  return {
    actions: [...policyOf(enforcer).rules.keys()],
    allows(action) {
      noteIfUnknown(enforcer, action);
      return access.canAsync(action, target);
    },
    explain: (action) => access.explain(action, target),
  };
}

/** A misspelled action falls to the default rule, whose answer would pass for the real one. */
export function noteIfUnknown(enforcer: Enforcer<string>, action: string): void {
  const { rules, fallback, origin } = policyOf(enforcer);
  if (rules.has(action)) return;
  const instead = fallback ? `"${fallback.name}" decides` : 'it is denied';
  const hasStatements = origin.sources.statements.length > 0;
  const hint = dataReader().suggest(
    action,
    rules.keys(),
    hasStatements ? 'Statements need a path.' : '',
  );
  printNote(safe(`note: no rule is named "${action}", so ${instead}. ${hint}`.trim()));
}

function byProtections(
  enforcer: Enforcer<string>,
  credentials: Data,
  name: string,
  target?: Target,
): Decider {
  const { protections, absentTarget } = policyOf(enforcer);
  const allows = (action: string): boolean => {
    try {
      return enforcer.for(credentials).canProperty(operationOf(action), name, target);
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
    const evaluation = new Evaluation(action, credentials, target ?? absentTarget);
    evaluation.serviceRoles = true;
    return explanationOf(
      label,
      explainCondition(conditionOfOperation(rules, operation), evaluation),
    );
  };
  return { actions: OPERATIONS, allows, explain };
}
