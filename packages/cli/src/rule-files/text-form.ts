import type { Rule } from '@bylaw/core';

/** A check that would not stay one check between the operators of the text form. */
const BREAKS_APART = /[\s\p{Cc}\p{Z}]|^\(|\)$|^(["']).*\1$|^(?:and|or|not|)$/iu;

/** A rule in the text form. One that only the list form can express stays as it is. */
export function textForm(rule: Rule): Rule {
  if (typeof rule === 'string') return rule;
  if (rule.length === 0) return '@';
  const ways = rule.filter((way) => way.length > 0).map((way) => [way].flat());
  if (ways.flat().some((check) => BREAKS_APART.test(check))) return rule;
  const texts = ways.map((way) =>
    way.length > 1 && ways.length > 1 ? `(${way.join(' and ')})` : way.join(' and '),
  );
  return texts.join(' or ') || '!';
}

/** A rule that passes if one of two does. */
export function orRule(one: Rule, other: Rule): Rule {
  const [first, second] = [textForm(one), textForm(other)];
  if (typeof first !== 'string' || typeof second !== 'string') {
    return [one, other].flatMap((rule) => (rule.length === 0 ? '@' : rule));
  }
  return first === second ? first : `(${first || '@'}) or (${second || '@'})`;
}
