import { ALWAYS, group, NEVER, type Condition } from '../condition/condition.js';
import { findStray } from '../source/causes.js';
import { placeWithin, scalarOf, type Node, type ScalarNode } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import { lowerCheck } from './check.js';
import { NOT_IN_LISTS, startsExpression } from './expression/recognize.js';
import type { Lowering, RuleFinding } from './lowering.js';
import { parseRule } from './parse.js';

/** A rule as text, or in the older list form: the outer list is OR, an inner list is AND. */
export type Rule = string | readonly (string | readonly string[])[];

const SAY_WHICH = 'Write "!" in quotes to allow no one, or "@" in quotes to allow everyone.';

/** Lowers the values of a policy's files: rules as text or as lists, and what is neither. */
export class RuleReader {
  /** Real policies repeat a few texts many times, and YAML aliases can repeat a long one. */
  readonly #byText = new Map<string, Condition>();
  /** Texts with problems, which each place reports again, but not each alias of that place. */
  readonly #reported = new Map<Node, Condition>();

  constructor(
    readonly lowering: Lowering,
    readonly reporter: Reporter,
  ) {}

  read(node: Node): Condition {
    if (isStringNode(node)) return this.#text(node);
    if (node.type === 'list') return node.items.length === 0 ? ALWAYS : this.#list(node.items);
    const isTagged =
      node.type === 'scalar' && node.tag === '!' && typeof scalarOf(node) === 'string';
    this.#refuse(
      node,
      node.type === 'map' || isFalsyInPython(node) || isTagged ? 'mistake' : 'error',
    );
    // From here on, what oslo.policy does: any empty value allows, and a mapping is its keys.
    if (isFalsyInPython(node)) return ALWAYS;
    if (node.type === 'map') return this.lowering.compat ? this.#list(keyNodesOf(node)) : NEVER;
    return isTagged ? this.#text(node) : NEVER;
  }

  #text(node: ScalarNode): Condition {
    const known = this.#byText.get(node.text) ?? this.#reported.get(node);
    if (known) return known;
    const findings: RuleFinding[] = [];
    const condition = parseRule(node.text, this.lowering, findings);
    if (this.#report(node, findings) === 0) this.#byText.set(node.text, condition);
    else this.#reported.set(node, condition);
    return condition;
  }

  #list(items: readonly Node[]): Condition {
    const alternatives: Condition[] = [];
    for (const item of items) {
      if (item.type !== 'list' && !isStringNode(item)) {
        this.#refuse(item, item.type === 'map' || isFalsyInPython(item) ? 'mistake' : 'error');
      }
      if (isFalsyInPython(item) || (item.type === 'scalar' && !isStringNode(item))) continue;
      const checks =
        item.type === 'list' ? item.items : item.type === 'map' ? keyNodesOf(item) : [item];
      alternatives.push(
        group(
          'and',
          checks.map((check) => this.#check(check)),
        ),
      );
    }
    return group('or', alternatives);
  }

  #check(node: Node): Condition {
    if (!isStringNode(node)) {
      this.#refuse(node);
      return NEVER;
    }
    const findings: RuleFinding[] = [];
    const condition = lowerCheck(node.text, 0, this.lowering, findings);
    const isExpression = startsExpression(node.text.replace(/^(?:not\s+|\()+/i, ''), 0);
    const mistake = findings.findIndex(({ level }) => level === 'mistake');
    if (isExpression && findings[mistake])
      findings[mistake] = { ...findings[mistake], ...NOT_IN_LISTS };
    if (findings.length === 0 && /(?:^|\s)(?:and|or|not|on)\s|^\(|\)$|^\w+: /i.test(node.text)) {
      findings.push({
        level: 'warn',
        code: 'doubtful-check',
        message:
          'in a list, each string is one check, so operators, spaces and parentheses are text',
        hint: 'Give each check a string of its own, or write the whole rule as one string.',
        start: 0,
        end: node.text.length,
      });
    }
    this.#report(node, findings);
    return condition;
  }

  #report(node: ScalarNode, findings: RuleFinding[]): number {
    const stray = findStray(node.text);
    if (!stray && findings.length === 0) return 0;
    // The stray character is the cause of whatever else did not parse.
    const reported: RuleFinding[] = stray
      ? [{ ...stray, level: 'mistake' }, ...findings.filter(({ level }) => level === 'error')]
      : findings;
    for (const finding of reported)
      this.reporter[finding.level](placeWithin(node, finding), finding);
    return reported.length;
  }

  /** An `error` is a value for which oslo.policy refuses the whole file, so no mode loads it. */
  #refuse(node: Node, level: 'mistake' | 'error' = 'mistake'): void {
    const [message, hint] = whyNotARule(node);
    this.reporter[level](node, { code: 'invalid-value', message, hint });
  }
}

function isStringNode(node: Node): node is ScalarNode & { readonly tag: undefined } {
  return node.type === 'scalar' && node.tag === undefined && typeof scalarOf(node) === 'string';
}

/** Whether Python would count the value as false. */
function isFalsyInPython(node: Node): boolean {
  if (node.type === 'scalar') return (node.tag ?? '!') === '!' && !scalarOf(node);
  return (node.type === 'list' ? node.items : node.entries).length === 0;
}

function keyNodesOf(node: Node & { type: 'map' }): ScalarNode[] {
  return node.entries.map(({ key }) => key);
}

function whyNotARule(node: Node): [message: string, hint: string] {
  if (node.type === 'list') {
    return ['lists in a rule nest two deep at most', 'The outer list is OR, and an inner one AND.'];
  }
  if (node.type === 'map' && node.entries.some(({ key }) => key.text === 'rule')) {
    return [
      `a map of "rule" and "message" works only as the whole value of a rule, and not with compat: 'oslo'`,
      'oslo.policy takes its keys for checks. Write the rule alone, as a string.',
    ];
  }
  if (node.type === 'map') {
    const hint = 'Write the rule as a quoted string, with no space after a colon: "role:admin".';
    return ['a rule is a string or a list, not a mapping', hint];
  }
  if (node.tag !== undefined) {
    const hint = 'Put the rule in quotes: "!" allows no one. To negate a check, write "not".';
    return ['YAML reads an unquoted "!" as a tag, and drops it from the rule', hint];
  }
  if (node.text === '')
    return ['the rule is empty, which oslo.policy reads as "always"', SAY_WHICH];
  const reading = scalarOf(node) ? '' : ', and oslo.policy reads it as "always"';
  return [`${node.text} is not a rule${reading}`, SAY_WHICH];
}
