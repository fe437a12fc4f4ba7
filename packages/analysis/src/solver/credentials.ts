import type { CredentialPath, ScopeType } from '@bylaw/core/internal';
import type { TemplatePart } from './atoms.js';
import { NO, not, YES, type Circuit, type Formula } from './circuit.js';
import type { TargetFormulas } from './target.js';

/** The credentials whose emptiness decides the scope. */
const SCOPING = ['system_scope', 'system', 'domain_id'];
/** The texts of the values, other than `null`, that Python counts as false. */
const EMPTY_TEXTS = ['', 'False', '0'];

/** Formulas about the credentials. */
export class CredentialFormulas {
  constructor(
    readonly circuit: Circuit,
    readonly target: TargetFormulas,
  ) {}

  scope(oneOf: readonly ScopeType[]): Formula {
    const c = this.circuit;
    const has = (scope: ScopeType): Formula => (oneOf.includes(scope) ? YES : NO);
    const isSystem = c.or([this.#full('system_scope'), this.#full('system')]);
    const below = c.choose(this.#full('domain_id'), has('domain'), has('project'));
    return c.choose(isSystem, has('system'), below);
  }

  role(name: string, parts: readonly TemplatePart[]): Formula {
    const [only, second] = parts;
    const folded = typeof only === 'string' && second === undefined ? [only.toLowerCase()] : parts;
    const c = this.circuit;
    return c.and([this.#set(name), c.atom({ kind: 'role', path: [name], parts: folded })]);
  }

  brokenRoles(name: string): Formula {
    return this.circuit.and([this.#set(name), this.circuit.atom({ kind: 'broken', path: [name] })]);
  }

  /** Whether the caller has no `roles`, and a `role` that names this one or cannot be read. */
  unconfirmedRole(parts: readonly TemplatePart[]): Formula {
    const c = this.circuit;
    const isUnreadable = c.and([this.#set('role'), c.atom({ kind: 'object', path: ['role'] })]);
    return c.and([not(this.#set('roles')), c.or([this.role('role', parts), isUnreadable])]);
  }

  /** Whether the path ends in something that cannot be compared. */
  unreadable(credential: CredentialPath): Formula {
    const c = this.circuit;
    return this.#atRoot(credential, (name) => {
      const isObject = c.atom({ kind: 'object', path: [name, ...credential.path] });
      if (!SCOPING.includes(name)) return isObject;
      const asEmpty = credential.path.length > 0 ? NO : not(this.#emptyScalar(name));
      return c.and([isObject, c.choose(this.#empty(name), asEmpty, YES)]);
    });
  }

  holds(credential: CredentialPath, parts: readonly TemplatePart[], nullMatches: boolean): Formula {
    const c = this.circuit;
    const isNone = nullMatches ? this.target.spells(parts, 'None') : NO;
    return this.#atRoot(credential, (name) => {
      const path = [name, ...credential.path];
      const holds = c.or([
        c.atom({ kind: 'holds', path, parts }),
        c.and([isNone, c.atom({ kind: 'null', path })]),
      ]);
      if (!SCOPING.includes(name)) return holds;
      const asEmpty = c.or([
        c.and([isNone, this.#emptyAs(name, 'None')]),
        ...EMPTY_TEXTS.map((text) =>
          c.and([this.target.spells(parts, text), this.#emptyAs(name, text)]),
        ),
      ]);
      return c.choose(this.#empty(name), path.length > 1 ? NO : asEmpty, holds);
    });
  }

  /** Whether the path leads through something that is no object. */
  broken(credential: CredentialPath): Formula {
    const c = this.circuit;
    const { path } = credential;
    if (path.length === 0) return NO;
    return this.#atRoot(credential, (name) => {
      const isBroken = c.or(
        path.map((_, length) => c.atom({ kind: 'broken', path: [name, ...path.slice(0, length)] })),
      );
      if (!SCOPING.includes(name)) return isBroken;
      return c.choose(this.#empty(name), this.#emptyScalar(name), isBroken);
    });
  }

  /** Asks about the first of a credential's names that is there. */
  #atRoot({ names }: CredentialPath, ask: (name: string) => Formula): Formula {
    const c = this.circuit;
    return names.reduceRight((otherwise, name) => {
      const own = c.choose(this.#set(name), ask(name), otherwise);
      if (name !== 'system') return own;
      return c.choose(this.#full('system_scope'), ask('system_scope'), own);
    }, NO);
  }

  #set(name: string): Formula {
    return this.circuit.atom({ kind: 'set', path: [name] });
  }

  #empty(name: string): Formula {
    return this.circuit.atom({ kind: 'empty', path: [name] });
  }

  #emptyAs(name: string, text: string): Formula {
    return this.circuit.atom({ kind: 'is', cell: `empty:${name}`, text });
  }

  /** Whether an empty credential is a single value, rather than a list or an object. */
  #emptyScalar(name: string): Formula {
    return this.circuit.or(['None', ...EMPTY_TEXTS].map((text) => this.#emptyAs(name, text)));
  }

  #full(name: string): Formula {
    return this.circuit.and([this.#set(name), not(this.#empty(name))]);
  }
}
