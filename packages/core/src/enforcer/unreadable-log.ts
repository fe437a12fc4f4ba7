import { isPlain } from '../base/fields.js';
import { itemsOf } from '../base/lookup.js';
import type { Condition, Credentials, Location } from '../condition/condition.js';
import { describeUnreadable } from '../condition/describe-unreadable.js';
import type { Evaluation } from '../condition/evaluation.js';
import type { UnreadablePath } from '../condition/expression/describe.js';
import { labelOf } from '../condition/kinds.js';
import type { Unreadable } from '../condition/unreadable.js';
import type { Statement } from '../statements/statement.js';
import type { Logger } from './types.js';

/**
 * Warns of values that cannot be read, once for each rule or statement and each place. Those are
 * all named by the policy, never by a request, so what this remembers is bounded by the policy.
 */
export class UnreadableLog {
  readonly #logged = new Set<string>();

  constructor(readonly logger: Logger | undefined) {}

  /** One that says nothing, for the tools that make up callers and targets. */
  muted(): UnreadableLog {
    return new UnreadableLog(undefined);
  }

  /** Logs what an evaluation of rules has met, or with `statement` one of that statement. */
  checks({ unreadable, credentials }: Evaluation, statement?: Statement): void {
    for (const [check, { values, rules }] of unreadable ?? []) {
      const owners = statement
        ? [describeOwner('statement', statement.id, statement.location)]
        : Array.from(rules, (rule) => rule && describeOwner('rule', rule.name, rule.location));
      for (const owner of owners) {
        for (const found of values) {
          const isLimit = found.problem === 'limit';
          // That a caller who is not signed in has no id is no mistake.
          if (found.side === 'expression' && !isLimit && isAnonymous(credentials)) continue;
          if (!this.#isFirst(`${owner} ${topicOf(found, check)}`, found)) continue;
          const text = check.kind === 'scope' ? 'of the scope' : withoutPassword(labelOf(check));
          const { reason, fix } = describeUnreadable(found);
          this.#warn(
            `Bylaw cannot answer the check ${text}${owner ? ` in ${owner}` : ''}, since ${reason}. ` +
              `${isLimit ? 'The whole decision is a denial' : 'The check is unknown, which never allows'}, also under "not". ${fix}`,
          );
        }
      }
    }
  }

  /** Logs why statements cannot read some credentials. */
  principal(found: Unreadable): void {
    if (!this.#isFirst('statements', found)) return;
    const { reason, fix } = describeUnreadable(found);
    this.#warn(`Bylaw lets no statement allow a caller, since ${reason}. ${fix}`);
  }

  #isFirst(owner: string | undefined, { side, name }: { side: string; name: string }): boolean {
    const { size } = this.#logged;
    return this.#logged.add(`${owner}\n${side} ${name}`).size > size;
  }

  #warn(line: string): void {
    try {
      this.logger?.warn(line);
    } catch {
      // A broken logger must not turn a decision into an error, and there is nowhere to report it.
    }
  }
}

/** What is logged apart from the other faults of a path, so that those are not kept from the log. */
function topicOf(found: Unreadable | UnreadablePath, check: Condition): string {
  if (found.side !== 'expression') return '';
  // Two lists may give their items one name.
  const place = found.path.item === undefined ? '' : labelOf(check);
  // A client can bring these two about.
  return found.problem === 'limit' || found.problem === 'normalized' ? found.problem : place;
}

/** Whether credentials say nothing, as `{}` and `{ id: null, roles: [] }` do. */
function isAnonymous(credentials: Credentials): boolean {
  if (!isPlain(credentials)) return false;
  return Object.values(credentials).every((value) => value == null || itemsOf(value)?.length === 0);
}

function describeOwner(kind: string, name: string, location: Location | undefined): string {
  return `the ${kind} "${name}"${location ? ` (${location.file}:${location.line})` : ''}`;
}

/** The URL of a remote check may hold one. */
export function withoutPassword(text: string): string {
  return text.replace(/\/\/[^/@]*@/, '//');
}
