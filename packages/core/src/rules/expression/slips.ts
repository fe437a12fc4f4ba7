import type { Problem } from '../../source/reporter.js';
import type { Span } from '../../source/source.js';
import { parseFailure } from '../parse-failure.js';
import type { Scanner } from './scanner.js';

/** What is wrong, and what to write. It gets the value before the slip, and the slip's text. */
type Advice = (value: string, slip: string) => [message: string, hint: string];

const instead =
  (operator: string): Advice =>
  (_value, slip) => [`"${slip}" is not an operator`, `Write "${operator}".`];

/** What JavaScript, SQL and other policy languages would have after a value. */
const AFTER_A_VALUE: readonly (readonly [RegExp, Advice])[] = [
  [/=<|≤/y, instead('<=')],
  [/=>|≥/y, instead('>=')],
  [/!==|<>|≠/y, instead('!=')],
  [/=~|~=?|matches\b/iy, instead('like')],
  [/===|=(?!=)|eq\b|equals\b/iy, instead('==')],
  [
    /exists\b|is\s+not\s+null\b/iy,
    (value, slip) => [`"${slip}" is not an operator`, `Write ${value}? != null.`],
  ],
  [/is\b/iy, (value) => ['"is" is not an operator', `Write "==", as in ${value} == null.`]],
  [
    /(?:contains|includes|has)\b/iy,
    (value, slip) => [`"${slip}" is not an operator`, `Write: value in ${value}.`],
  ],
  [
    /not\s+like\b/iy,
    (value) => ['"not like" is not an operator', `Write: not ${value} like '...'.`],
  ],
  [
    /\?[.[?]/y,
    () => [
      'a "?" may only end a path',
      'A path through null gives null by itself. A final "?" lets any part of it be absent.',
    ],
  ],
  [/\([^()]{0,80}\)?/y, adviceOnCall],
  [
    /[-+*/%][\w-]{0,40}/y,
    (value, slip) => [
      'an expression does no arithmetic, but for a duration after now',
      /^-[a-z]/i.test(slip)
        ? `Write a name with a hyphen in brackets: ${value.replace(/\.([^.]*)$/, `['$1${slip}']`)}.`
        : 'Move the duration to the other side, as in target.created_at > now - 15m, or use a custom check.',
    ],
  ],
];

function adviceOnCall(value: string, slip: string): [message: string, hint: string] {
  const dot = value.lastIndexOf('.');
  const [owner, method] = [value.slice(0, dot), value.slice(dot + 1)];
  const argument = slip.replace(/^\(|\)$/g, '');
  const text = /^['"](.*)['"]$/.exec(argument)?.[1] ?? 'text';
  const meant = new Map([
    ...['includes', 'contains', 'has', 'indexOf'].map(
      (one) => [one, `${argument} in ${owner}`] as const,
    ),
    ...['some', 'every'].map((one) => [one, `${one} item in ${owner} (...)`] as const),
    ['equals', `${owner} == ${argument}`],
    ['startsWith', `${owner} like '${text}*'`],
    ['endsWith', `${owner} like '*${text}'`],
  ]).get(method);
  return [
    'an expression cannot call a function',
    meant ? `Write: ${meant}` : 'Compare a property, or use a custom check.',
  ];
}

/** Throws if what follows the value that starts at `start` is a known slip. */
export function refuseSlip(scanner: Scanner, start: number): void {
  for (const [pattern, advice] of AFTER_A_VALUE) {
    const slip = scanner.peek(pattern);
    if (slip === undefined) continue;
    const value = scanner.text.slice(start, Math.min(scanner.at, start + 200));
    const span = { start: scanner.next, end: scanner.next + slip.length };
    throw parseFailure(span, ...advice(value, slip));
  }
}

/** Throws for an older check that names an item, as `m.role:admin` does. It would not see the item. */
export function refuseItemInCheck(
  check: Span & { text: string },
  bound: ReadonlyMap<string, unknown>,
): void {
  const colon = check.text.indexOf(':');
  const [left, right] = [check.text.slice(0, colon), check.text.slice(colon + 1)];
  const isItem = (path = ''): boolean => bound.has(path.split('.', 1)[0] ?? '');
  // `role:admin` is a check for a role, also inside `some role in ...`.
  if (left.includes('.') && isItem(left)) {
    const message = `before a colon, "${left}" is read from the credentials, and not from the item`;
    throw parseFailure(check, message, `Write: ${left} == ${asValue(right)}`);
  }
  const slot = Array.from(right.matchAll(/%\(([^()]*)\)/g), ([, name]) => name).find(isItem);
  if (slot === undefined) return;
  const hint = `Write an expression, such as ${slot} in caller.roles, or give the item another name.`;
  throw parseFailure(check, `the slot %(${slot})s reads the target, and not the item`, hint);
}

/** An older check that loads, and that was probably meant as an expression. */
export function mistakenForExpression(
  left: string,
  right: string,
): Omit<Problem, 'code'> | undefined {
  // This runs for every check of a policy, and nearly all are like `role:admin`.
  if (!left.includes('.') && !left.includes('*') && !'<>!='.includes(right.charAt(0)))
    return undefined;
  const isOnOtherRoot = /^(?:target|next|context|caller)\./.test(left);
  const path = isOnOtherRoot ? left : `caller.${left}`;
  const [, operator, rest = ''] = /^([<>]=?|[!=]=)(.+)$/s.exec(right) ?? [];
  if (operator && left !== 'role' && /^[a-z_][\w.]*$/i.test(left)) {
    return {
      message: `this compares the credential "${left}" with the text "${right}"`,
      hint: `Did you mean ${path} ${operator} ${asValue(rest)}?`,
    };
  }
  if (isOnOtherRoot) {
    return {
      message: `before a colon, "${left}" is read from the credentials`,
      hint: /[=<>]/.test(left)
        ? 'Put a text that has a colon in quotes.'
        : `Did you mean ${left} == ${asValue(right)}?`,
    };
  }
  // A star alone is a value in its own right, as Neutron's "every tenant" is.
  if (/^(['"]).{2,}\1$/s.test(left) && left.includes('*') && SLOT.test(right)) {
    return {
      message: 'before a colon, "*" is an ordinary character',
      hint: `Did you mean ${asValue(right)} like ${left}?`,
    };
  }
  return undefined;
}

const SLOT = /^%\(([^()]*)\)[sd]$/;

/** The right side of an older check, as an expression would have it. */
function asValue(right: string): string {
  const name = SLOT.exec(right)?.[1];
  if (name !== undefined)
    return /^[\w.]+$/.test(name) ? `target.${name}` : `target[${quoted(name)}]`;
  if (/^(?:true|false)$/i.test(right)) return right.toLowerCase();
  if (right === 'None') return 'null';
  return /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?|null|now|'.*')$/.test(right) ? right : quoted(right);
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
