import { nearest } from '../base/nearest.js';
import {
  ALWAYS,
  NEVER,
  type Condition,
  type CredentialPath,
  type Template,
} from '../condition/condition.js';
import type { Problem } from '../source/reporter.js';
import { mistakenForExpression } from './expression/slips.js';
import { parseTemplate } from './format.js';
import { invalidRule } from './invalid-rule.js';
import type { Lowering, OpenRule, RuleFinding } from './lowering.js';
import { readPython } from './python.js';

type ReportProblem = (level: RuleFinding['level'], problem: Problem) => void;

export const BUILT_IN_KINDS: readonly string[] = ['role', 'rule', 'http', 'https'];

/** A rule with this many problems of one level is not a rule, and more would only cost memory. */
const MOST_FINDINGS = 20;

const FLAGS: readonly (readonly string[])[] = [
  ['True', 'true', '1'],
  ['False', 'false', '0'],
];
/** The names of the caller's tenant. One that is absent falls back on these, in this order. */
export const TENANT_SOURCES: readonly string[] = ['project_id', 'tenant_id', 'tenant'];
/** A path that Python would not parse, such as `2fa` or `user.class`, but that is plainly one. */
const PLAIN_PATH = /^(?!.{10001}|[\d.]+$)[\p{L}\p{N}_$@/-]+(?:\.[\p{L}\p{N}_$@/-]+)*$/u;

const REMOTE_REFUSED: Problem = {
  code: 'remote-check',
  message: 'this service does not allow remote checks',
  hint: 'Remove the check. The option "remote: false" forbids it.',
};

/** The node that stands for a rule's name, whether or not the rule is defined. */
export function ruleNamed(name: string, { rules }: Lowering): OpenRule {
  let rule = rules.get(name);
  if (!rule) rules.set(name, (rule = { kind: 'rule', name, condition: NEVER, size: 1 }));
  return rule;
}

/** Lowers one check, which stands at `start` in its rule. */
export function lowerCheck(
  text: string,
  start: number,
  lowering: Lowering,
  findings: RuleFinding[],
): Condition {
  const known = lowering.lowered.get(text);
  if (known) return known;
  let clean = true;
  const condition = lowerUncached(text, lowering, (level, problem) => {
    clean = false;
    if (findings.filter((one) => one.level === level).length >= MOST_FINDINGS) return;
    findings.push({ ...problem, level, start, end: start + text.length });
  });
  // A check with a problem is lowered again at its next place, so that it is reported there too.
  if (clean) lowering.lowered.set(text, condition);
  return condition;
}

/** Whether a word is an older check without a mistake. */
export function loadsAsCheck(text: string, lowering: Lowering): boolean {
  let loads = true;
  lowerUncached(text, lowering, (level) => (loads &&= level === 'warn'));
  return loads;
}

function lowerUncached(text: string, lowering: Lowering, report: ReportProblem): Condition {
  if (text === '@') return ALWAYS;
  if (text === '!') return NEVER;
  const sides = splitAtColon(text, lowering.compat);
  if (sides === undefined) {
    report(
      'mistake',
      invalidRule(`"${text}" is not a check, since it has no colon`, colonHint(text)),
    );
    return { kind: 'constant', value: false, text };
  }
  const [left, right] = sides;
  if (left === 'rule') return ruleNamed(right, lowering);

  const isRemote = left === 'http' || left === 'https';
  const { template, problem } = parseTemplate(
    isRemote ? `${left}:${right}` : right,
    lowering.compat,
  );
  if (problem) report('mistake', problem);
  const check = { text, onFault: lowering.compat ? 'abort' : 'unknown' } as const;
  const custom = lowering.checks.get(left);
  if (custom) return { kind: 'custom', ...check, template, check: custom };
  if (isRemote) {
    if (!lowering.remote) {
      report('error', REMOTE_REFUSED);
      return { kind: 'fault', text, reason: REMOTE_REFUSED.message };
    }
    const wrong = problem ? undefined : urlProblem(template);
    if (!wrong) return { kind: 'remote', ...check, template, check: lowering.remote };
    report('mistake', wrong);
    return { kind: 'fault', text, reason: wrong.message };
  }
  const doubt =
    doubtAbout(left, right) ?? (lowering.compat ? undefined : mistakenForExpression(left, right));
  if (doubt) report('warn', { code: 'doubtful-check', ...doubt });
  if (left === 'role') return { kind: 'role', text, onFault: check.onFault, role: template };
  return lowerComparison(left, template, check, lowering.compat, report);
}

function splitAtColon(text: string, compat: boolean): [left: string, right: string] | undefined {
  if (!compat) {
    const extended = /^("[^"]*"|'[^']*')(?::|\s+:\s+)|^([^\s:]+)\s+:\s+/.exec(text);
    if (extended) return [extended[1] ?? extended[2] ?? '', text.slice(extended[0].length)];
  }
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : [text.slice(0, colon), text.slice(colon + 1)];
}

function lowerComparison(
  left: string,
  template: Template,
  check: { readonly text: string; readonly onFault: 'abort' | 'unknown' },
  compat: boolean,
  report: ReportProblem,
): Condition {
  const spellings = (text: string): readonly string[] =>
    (compat ? undefined : FLAGS.find((flag) => flag.includes(text))) ?? [text];
  const isFlag = !compat && (left === 'true' || left === 'false');
  const read = isFlag
    ? ({ type: 'constant', text: left, quoted: false } as const)
    : readPython(left);
  if (read.type === 'constant') {
    const oneOf = read.quoted ? [read.text] : spellings(read.text);
    const isNullTest = read.text === 'None' && template.parts.length === 1;
    return { kind: 'target', ...check, template, oneOf, isNullTest };
  }
  if (read.type === 'invalid' && (compat || !PLAIN_PATH.test(left))) {
    const hint = left.includes('%(')
      ? 'A slot belongs after the colon: project_id:%(owner)s.'
      : /^(?:not|and|or)\(/i.test(left)
        ? 'Put a space before the "(".'
        : `Before the colon goes role, rule, a path such as user.id, or a constant such as True, 7 or 'text'.`;
    report('mistake', invalidRule(`cannot read "${left}" as a constant or a credential`, hint));
    return { kind: 'target', ...check, template: { ...template, flaw: 'fault' }, oneOf: [] };
  }
  const credential = credentialPath(left, compat);
  const [only = '', second] = template.parts;
  if (typeof only === 'string' && second === undefined && !template.flaw) {
    const isNullTest = only === 'None';
    return { kind: 'credential', ...check, credential, oneOf: spellings(only), isNullTest };
  }
  return { kind: 'compare', ...check, credential, template, nullMatches: compat };
}

function credentialPath(left: string, compat: boolean): CredentialPath {
  const [name = '', ...path] = left.split('.');
  const isTenant = !compat && (left === 'owner' || TENANT_SOURCES.includes(left));
  return { names: isTenant ? [...new Set([name, ...TENANT_SOURCES])] : [name], path };
}

function urlProblem({ parts }: Template): Problem | undefined {
  const [first = '', slot] = parts;
  const head = typeof first === 'string' ? first : '';
  if (slot !== undefined && !/^https?:\/\/[^/?#\\]+[/?]/.test(head)) {
    const hint = 'Write the host out, and put slots in the path or the query.';
    return invalidRule('a slot in the host would let the target choose the server', hint);
  }
  if (/^https?:\/\//.test(head) && URL.canParse(head)) return undefined;
  return invalidRule('this is not a URL', 'Write it as https://host/path.');
}

/** Checks that parse, and that mean something other than what they seem to. */
function doubtAbout(left: string, right: string): Omit<Problem, 'code'> | undefined {
  if (right === '') {
    return { message: 'nothing follows the colon', hint: 'This matches only an empty text.' };
  }
  if (/^(["']).*\1$/.test(right)) {
    const hint = 'Remove them, unless the value itself has quotes.';
    return { message: 'quotes after the colon are part of the text', hint };
  }
  const kind = /^(?:role|rule|roles|rules)$/i.test(left) ? nearest(left, ['role', 'rule']) : left;
  if (kind !== left && left !== 'roles') {
    return { message: `"${left}" is read as a credential`, hint: `Did you mean "${kind}"?` };
  }
  return undefined;
}

function colonHint(text: string): string {
  const slot = text.indexOf('%(');
  if (slot > 0) return `Did you mean ${text.slice(0, slot)}:${text.slice(slot)}?`;
  if (/^(?:true|false)$/i.test(text)) return 'Write "@" to allow everyone, or "!" to allow no one.';
  return /^[\w-]+$/.test(text)
    ? `Write role:${text} for a role, or rule:${text} for another rule.`
    : 'A check is left:right, such as role:admin. Join checks with "and" or "or".';
}
