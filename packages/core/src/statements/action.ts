import { nearest } from '../base/nearest.js';
import { readText } from '../source/fields.js';
import type { Node } from '../source/node.js';
import type { Reporter } from '../source/reporter.js';
import { ATTACH, CRUD } from './statement.js';

/** Any word can be a custom action, so a misspelled one would make a deny or a condition idle. */
export function readAction(node: Node, reporter: Reporter): string | undefined {
  const action = readText(node, 'the action', reporter)?.text;
  if (action === undefined) return undefined;
  const meant = nearest(action, [...CRUD, ATTACH]);
  if (/[\s,|]|.\*|\*./.test(action)) {
    const hint = 'Write a statement for each action, or "*" for all.';
    reporter.error(node, {
      code: 'invalid-value',
      message: `"${action}" is not the name of one action`,
      hint,
    });
  } else if (meant !== undefined && meant !== action) {
    const problem = {
      code: 'doubtful-action',
      message: `"${action}" is read as a custom action`,
      hint: `Did you mean "${meant}"?`,
    };
    reporter[action.toLowerCase() === meant ? 'error' : 'warn'](node, problem);
  }
  return action;
}
