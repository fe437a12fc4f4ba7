import type {
  CompareCondition,
  Condition,
  CredentialCondition,
  CredentialPath,
  Credentials,
  GroupCondition,
  RoleCondition,
  Slot,
  Target,
  TargetCondition,
  Template,
} from '../condition/condition.js';
import type { Circumstances } from '../condition/evaluation.js';
import { hasExpression } from '../condition/has-expression.js';
import { slotsOf } from '../condition/kinds.js';
import { ExpressionWriter } from './expressions.js';
import { RUNTIME } from './runtime.js';

/** Decides the usual cases. For all others it gives `undefined`, and the evaluator must be asked. */
export type CompiledFunction = (
  credentials: Credentials,
  target: Target | undefined,
  circumstances?: Circumstances,
) => boolean | undefined;

/**
 * What generated code answers:
 * - `allows`: whether the condition allows this caller and this target
 * - `couldAllow`: whether it is true or unknown for this caller while there is no target, and no
 *   custom or remote check is asked. Pass `undefined` as the target.
 */
export type CompileMode = 'allows' | 'couldAllow';

/** A quick test that rules out `isWholeToken` for plain credentials. */
const HAS_HEADER = 'c.header !== undefined || c.protectedHeader !== undefined';

/** V8 shares type feedback between functions of the same source, which would slow them all. */
let serial = 0;

/**
 * Writes a condition as a JavaScript function. No text of the policy enters the source: every name
 * and value is passed in as a constant, and the source holds only their numbers.
 *
 * @throws EvalError where code generation is forbidden
 */
export function generate(condition: Condition, mode: CompileMode = 'allows'): CompiledFunction {
  const writer = new CodeWriter(mode);
  const body = writer.condition(condition);
  // In a create, expressions compare the target as they do `next`, which is left to the evaluator.
  const guard = hasExpression(condition) ? 'if (o !== undefined && o.isNew) return;' : '';
  const source = `'use strict'; // ${(serial += 1)}
    const { ${Object.keys(RUNTIME).join(', ')} } = runtime;
    const [${writer.constants.map((_, index) => `k${index}`).join(', ')}] = constants;
    return function (c, t, o) {
      const pc = c.constructor === Object && c.then === undefined;
      const pt = t !== undefined && t.constructor === Object && t.then === undefined;
      if (!pc && !isCredentialsOrTarget(c) || !pt && t !== undefined && !isCredentialsOrTarget(t)) return;
      ${guard}
      let r, u, v, w, e, n = 0;
      ${body}
      return ${mode === 'allows' ? 'r' : 'r !== false'};
    };`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the source holds no input
  const make = new Function('runtime', 'constants', source) as (
    runtime: object,
    constants: unknown[],
  ) => CompiledFunction;
  return make(RUNTIME, writer.constants);
}

/**
 * Each method gives statements that leave a check's result in `r`, or return. `c` and `t` are the
 * credentials and the target, and `pc` and `pt` say whether they are plain objects.
 *
 * For `couldAllow`, `r` is `null` after a check that needs the target or an answer. A check that
 * is unknown for any other reason returns, so that the evaluator logs why.
 */
class CodeWriter {
  readonly constants: unknown[] = [];
  readonly expressions = new ExpressionWriter(this);
  readonly #hasTarget: boolean;
  #labels = 0;

  constructor(mode: CompileMode) {
    this.#hasTarget = mode === 'allows';
  }

  condition(condition: Condition): string {
    const { expressions } = this;
    switch (condition.kind) {
      case 'constant':
        return condition.value ? 'r = true;' : 'r = false;';
      case 'rule':
        return this.condition(condition.condition);
      case 'not':
        return `${this.condition(condition.condition)} ${this.#hasTarget ? '' : 'if (r !== null) '}r = !r;`;
      case 'and':
      case 'or':
        return this.#group(condition);
      case 'scope': {
        const is = (scope: string): string => String(condition.oneOf.some((one) => one === scope));
        return `v = ${this.#read('c', 'system_scope')} ?? ${this.#read('c', 'system')}; w = ${this.#read('c', 'domain_id')};
          if (v == null && w == null) r = ${is('project')};
          else if (v == null && typeof w === 'string' && w !== '') r = ${is('domain')};
          else if (typeof v === 'string' && v !== '') r = ${is('system')};
          else { ${this.expressions.evaluated(condition)} }`;
      }
      case 'role':
        return this.#unknownWithoutTarget(condition) ?? this.#role(condition);
      case 'credential':
        return this.#credential(condition);
      case 'target':
      case 'compare':
        return this.#unknownWithoutTarget(condition) ?? this.#filled(condition);
      case 'test':
        return this.#hasTarget
          ? expressions.test(condition)
          : expressions.evaluated(condition, true);
      case 'some':
      case 'every':
        return this.#hasTarget
          ? expressions.items(condition)
          : expressions.evaluated(condition, true);
      case 'on':
        return expressions.evaluated(condition, !this.#hasTarget);
      case 'fault':
        return 'return;';
      case 'custom':
      case 'remote':
        return this.#hasTarget ? 'return;' : 'r = null;';
      case 'property':
      case 'present':
      case 'same':
      case 'pattern':
        return this.#unknownWithoutTarget(condition) ?? this.expressions.evaluated(condition);
    }
  }

  #group({ kind, conditions }: GroupCondition): string {
    const label = `b${(this.#labels += 1)}`;
    const parts = conditions.map((one) => this.condition(one));
    if (this.#hasTarget) {
      return `${label}: { ${parts.join(`\nif (${kind === 'or' ? 'r' : '!r'}) break ${label};\n`)} }`;
    }
    // It goes on after an unknown part, as the evaluator does, and so meets the same values.
    const next = `\nif (r === ${kind === 'or'}) break ${label}; if (r === null) unknown = true;\n`;
    return `${label}: { let unknown = false; ${parts.join(next)} ${next} if (unknown) r = null; }`;
  }

  #unknownWithoutTarget(check: Condition): string | undefined {
    return !this.#hasTarget && slotsOf(check).length > 0 ? 'r = null;' : undefined;
  }

  #role(check: RoleCondition): string {
    const role = onlyPart(check.role);
    // Lower-casing keeps a text's length, as `hasRole` assumes, but for a capital I with a dot.
    if (typeof role !== 'string' || role.toLowerCase().includes('\u0307'))
      return this.expressions.evaluated(check);
    return `v = ${this.#read('c', 'roles')};
      if (v === undefined && pc && c.role === undefined && !(${HAS_HEADER})) r = false;
      else if ((r = hasRole(v, ${this.constant(role.toLowerCase())})) === undefined) { ${this.expressions.evaluated(check)} }`;
  }

  #credential(check: CredentialCondition): string {
    return `${this.#find(check.credential)} ${this.#isOneOf('v', check)}`;
  }

  #filled(check: TargetCondition | CompareCondition): string {
    const slot = onlyPart(check.template);
    if (typeof slot !== 'object' || slot.format !== 'text')
      return this.expressions.evaluated(check);
    if (check.kind === 'target') return `${this.#slot(slot)} ${this.#isOneOf('w', check)}`;
    return `${this.#slot(slot)}
      if (w === undefined) r = false;
      else {
        ${this.#find(check.credential)}
        if (typeof v === 'string' && typeof w === 'string') r = v === w;
        else if (Number.isInteger(v) && Number.isInteger(w)) r = v === w;
        else if ((v === undefined${check.nullMatches ? '' : ' || v === null'}) &&
          (typeof w === 'string' || w === null || Number.isInteger(w))) r = false;
        else { ${this.expressions.evaluated(check)} }
      }`;
  }

  #isOneOf(name: 'v' | 'w', check: CredentialCondition | TargetCondition): string {
    const has = (text: string): string => String(check.oneOf.includes(text));
    const equals = check.oneOf.map((text) => `${name} === ${this.constant(text)}`).join(' || ');
    return `if (typeof ${name} === 'string') r = ${equals || 'false'};
      else if (${name} === undefined) r = false;
      else if (${name} === false) r = ${has('False')};
      else if (${name} === true) r = ${has('True')};
      else if (${name} === null) r = ${has('None')};
      else if (${name} === 0) r = ${has('0')};
      else if (${name} === 1) r = ${has('1')};
      else { ${this.expressions.evaluated(check)} }`;
  }

  /** Leaves a slot's value in `w`. */
  #slot({ name, path }: Slot): string {
    const flat = `if (t === undefined) return; w = ${this.#read('t', name)};`;
    if (!path) return flat;
    const [first = '', ...rest] = path;
    return `${flat} if (w === undefined && (w = ${this.#read('t', first)}) !== undefined) w = followPath(w, ${this.constant(rest)});`;
  }

  /**
   * Leaves a credential in `v`, or `OTHER` if the way to it leads through anything but plain
   * objects, or it is not found in one that may hide it.
   */
  #find(credential: CredentialPath): string {
    const roots = credential.names.map((name) =>
      name === 'system' ? 'systemOf(c)' : this.#read('c', name),
    );
    const steps = credential.path.map((name) => {
      const key = this.constant(name);
      return `if ((u = v) !== undefined) {
        v = u !== null && u.constructor === Object && ROOT[${key}] === undefined ? u[${key}] : OTHER;
        if (v === undefined && (u.then !== undefined || u.toString !== ROOT.toString || u[Symbol.iterator] !== undefined)) v = OTHER;
      }`;
    });
    return `v = ${roots.join('; if (v === undefined) v = ')};
      if (v === undefined && (!pc || ${HAS_HEADER}) && isWholeToken(c)) v = OTHER;
      ${steps.join('\n')}`;
  }

  /** As `lookup`, which a plain read equals unless `Object.prototype` has the name. */
  #read(holder: 'c' | 't', name: string): string {
    const key = this.constant(name);
    return `(p${holder} && ROOT[${key}] === undefined ? ${holder}[${key}] : lookup(${holder}, ${key}))`;
  }

  constant(value: unknown): string {
    // V8 interns the keys of objects, and compares two interned strings by their address.
    const stored = typeof value === 'string' ? Object.keys({ [value]: true })[0] : value;
    return `k${this.constants.push(stored) - 1}`;
  }
}

function onlyPart({ parts, flaw }: Template): string | Slot | undefined {
  return parts.length === 1 && !flaw ? parts[0] : undefined;
}
