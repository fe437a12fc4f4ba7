import type { Explanation } from '@bylaw/core';
import {
  ABORT,
  evaluateAsync,
  Evaluation,
  explainCondition,
  explanationOf,
  mapChildren,
  policyOf,
  TRUE,
  type Condition,
} from '@bylaw/core/internal';
import { readConfig } from '@bylaw/core/internal/node';
import { Failure, failureOf } from '../failure.js';
import { finishReading, dataReader, readSource } from '../input/bytes.js';
import { optionalObject, readTokenBody } from '../input/data.js';
import { inputsOf, loadInputs, orUsual } from '../input/policy.js';
import type { QuestionFlags } from '../input/question.js';
import { printWarnings } from '../output/warnings.js';
import { exceptionText, printedRule } from './exception.js';
import { checkerCredentials, checkerTarget } from './inputs.js';

export interface CheckResult {
  readonly action: string;
  readonly allowed: boolean;
  /** What the rule tells a client who is denied. */
  readonly message?: string | undefined;
  /** Where oslo.policy raises. */
  readonly exception?: { readonly message: string; readonly rule: string };
}

/** Decides as oslopolicy-checker does, which calls a rule and goes round oslo.policy's enforcer. */
export interface Checker {
  /** What it decides if no rule is named. */
  readonly actions: readonly string[];
  decide(action: string): Promise<CheckResult>;
  explain(action: string): Explanation;
}

/** No check can name this credential, since a check is split at its first colon. */
const OWN_SYSTEM = 'system:';

export async function checkerFor(
  paths: readonly string[],
  access: string,
  flags: QuestionFlags,
): Promise<Checker> {
  const body = await readTokenBody('--access', access);
  const token = checkerCredentials(body, flags.is_admin ?? false, access);
  const credentials = { ...token, [OWN_SYSTEM]: token.system };
  const target = checkerTarget(await optionalObject('--target', flags.target), token);
  const enforcer = await loadInputs(
    orUsual(inputsOf(paths, flags)),
    { ...flags, compat: 'oslo' },
    { remote: await remoteSettings(flags.enforcer_config) },
  );
  printWarnings(enforcer.warnings);
  const { rules, fallback } = policyOf(enforcer);
  const redirect = systemRedirector();

  const ruleFor = (action: string): Condition => {
    const rule = rules.get(action) ?? fallback;
    if (rule) return redirect(rule);
    throw new Failure(`No rule is named "${action}", and there is no default rule.`);
  };
  return {
    actions: [...rules.keys()]
      .filter((name) => name.includes(':'))
      // Python sorts by code point, which is the order of UTF-8.
      .sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
    async decide(action) {
      const [rule, evaluation] = [ruleFor(action), new Evaluation(action, credentials, target)];
      const outcome = await evaluateAsync(rule, evaluation);
      if (outcome !== ABORT) return { action, allowed: outcome === TRUE };
      const exception = {
        message: exceptionText(rule, evaluation),
        rule: printedRule(rule.kind === 'rule' ? rule.condition : rule),
      };
      return { action, allowed: false, exception };
    },
    explain: (action) =>
      explanationOf(
        action,
        explainCondition(ruleFor(action), new Evaluation(action, credentials, target)),
      ),
  };
}

/** That tool ends with 1 on whatever it cannot read. */
export function asChecker(error: unknown): never {
  const failure = failureOf(error);
  throw failure ? new Failure(failure.message, 1, failure.diagnostics) : error;
}

/** Of a configuration, that tool uses only the settings for remote checks. */
async function remoteSettings(file?: string): Promise<ReturnType<typeof readConfig> | undefined> {
  if (file === undefined) return undefined;
  const reporter = dataReader();
  const source = await readSource(file, reporter);
  const config = source && readConfig(source, reporter);
  finishReading(reporter, '--enforcer_config');
  return config;
}

/**
 * An enforcer shows `system_scope` as `system`, and so does core. That tool leaves the token's own
 * `system` in place, so checks on it are pointed to a copy under another name.
 */
function systemRedirector(): (condition: Condition) => Condition {
  const done = new Map<Condition, Condition>();
  const rewrite = (node: Condition): Condition => {
    // oslo.policy's language is fixed, and only these two of its kinds name a credential.
    if (node.kind !== 'credential' && node.kind !== 'compare') return mapChildren(node, redirect);
    if (node.credential.names[0] !== 'system') return node;
    return { ...node, credential: { ...node.credential, names: [OWN_SYSTEM] } };
  };
  const redirect = (node: Condition): Condition => {
    const result = done.get(node) ?? rewrite(node);
    done.set(node, result);
    return result;
  };
  return redirect;
}
