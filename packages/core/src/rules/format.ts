import type { Slot, Template } from '../condition/condition.js';
import type { Problem } from '../source/reporter.js';
import { invalidRule } from './invalid-rule.js';

/** What may follow a slot's name. Python ignores the length letter. */
const CONVERSION = /[hlL]?([sdiu])/y;

/**
 * Reads the right side of a check as Python's `%` operator would. A malformed one comes with a
 * problem, and with a template that behaves as it does in oslo.policy.
 */
export function parseTemplate(
  text: string,
  compat: boolean,
): { template: Template; problem?: Problem } {
  const parts: (string | Slot)[] = [];
  let literal = '';
  let sawValue = false;
  let problem: Problem | undefined;
  const finish = (flaw?: Template['flaw']): ReturnType<typeof parseTemplate> => {
    if (literal !== '') parts.push(literal);
    return { template: flaw ? { parts, flaw } : { parts }, ...(problem && { problem }) };
  };

  for (let at = 0; at < text.length;) {
    const percent = text.indexOf('%', at);
    literal += text.slice(at, percent < 0 ? undefined : percent);
    if (percent < 0) break;
    at = percent + 2;
    if (text[percent + 1] === '%') {
      literal += '%';
      continue;
    }
    if (text[percent + 1] !== '(') {
      problem = invalidRule(
        'a "%" that starts no slot',
        'Write %(name)s for a slot, or %% for a percent sign.',
      );
      // Python prints the whole target for a first %s, and raises for anything else.
      if (sawValue || !/[sra]/.test(text[percent + 1] ?? '')) return finish('fault');
      sawValue = true;
      continue;
    }
    const close = closingParenthesis(text, at);
    if (close < 0) {
      problem = invalidRule('a slot is not finished', 'A slot ends in ")s", as in %(owner)s.');
      return finish('fault');
    }
    const name = text.slice(at, close);
    CONVERSION.lastIndex = close + 1;
    const conversion = CONVERSION.exec(text)?.[1];
    if (literal !== '') parts.push(literal);
    literal = '';
    sawValue = true;
    parts.push({
      name,
      format: conversion === undefined || conversion === 's' ? 'text' : 'integer',
      ...(!compat && name.includes('.') && { path: name.split('.') }),
    });
    if (conversion === undefined) {
      problem = invalidRule(
        `the slot %(${name}) must end in "s" or "d"`,
        `Did you mean %(${name})s?`,
      );
      return finish('fault');
    }
    at = CONVERSION.lastIndex;
  }
  return finish(problem && 'opaque');
}

function closingParenthesis(text: string, from: number): number {
  for (let at = from, open = 1; at < text.length; at += 1) {
    if (text[at] === '(') open += 1;
    if (text[at] === ')' && (open -= 1) === 0) return at;
  }
  return -1;
}
