import {
  ANY_ACTION,
  ATTACH,
  CRUD,
  lowerStatement,
  TOKEN_SCOPES,
  type Condition,
  type Phase,
  type Policy,
  type Statement,
} from '@bylaw/core/internal';
import { actionsIn } from '../clauses.js';
import type { Cell } from '../solver/atoms.js';
import { NO, not, YES, type Circuit, type Formula } from '../solver/circuit.js';
import type { Solver } from '../solver/solver.js';
import type { Translator } from '../solver/translate.js';
import { firstMatches, type Candidate } from './blame.js';
import { pathLanguage } from './paths.js';

/** The parts of a request that the search chooses. */
export const REQUEST = {
  action: 'request:action',
  path: 'request:path',
  property: 'request:property',
  relation: 'request:relation',
} as const;
/** Free atoms: the request is about one property, sets new values, or refers to nothing. */
export const ABOUT_PROPERTY = 'about a property';
export const HAS_NEXT = 'has next values';
export const LACKS_RELATED = 'lacks the related resource';

/** What one policy's statements make of a request, as formulas. */
export class StatementFormulas {
  readonly #circuit: Circuit;
  readonly #translator: Translator;
  readonly #denies: Statement[];
  readonly #allows: Statement[];
  readonly #attachments: Statement[];

  constructor(
    readonly solver: Solver,
    readonly policy: Policy,
  ) {
    const statements = policy.statements.all;
    this.#circuit = solver.circuit;
    this.#translator = solver.translator({ principal: true });
    const plain = statements.filter(({ action }) => action !== ATTACH);
    this.#denies = plain.filter(({ effect }) => effect === 'deny');
    this.#allows = plain.filter(({ effect }) => effect === 'allow');
    this.#attachments = statements.filter(({ action }) => action === ATTACH);
  }

  /** Whether there is a grant, whatever its conditions. */
  grants(): Formula {
    return this.#decision(() => YES);
  }

  /** Whether the grant's conditions hold, and its list opens the property if one is asked about. */
  allows(): Formula {
    const c = this.#circuit;
    const isWhole = not(this.#flag(ABOUT_PROPERTY));
    return this.#decision((one) => c.and([this.#holds(one), c.or([isWhole, this.#opens(one)])]));
  }

  /** Whether the caller's read statement lets the response to another action show the property. */
  shows(): Formula {
    const isStored = this.isAction(CRUD);
    return this.#decision((one) => this.#opens(one), 'read', not(isStored));
  }

  /** Each attach statement, and when it refuses the relation. */
  refusals(): Candidate[] {
    const c = this.#circuit;
    return this.#attachments.map((one) => {
      const holds = (isNegated: boolean): Formula =>
        this.#inEachScope(one, ATTACH, 'attach', isNegated);
      const isClear = this.policy.deniesIfUnknown ? holds(true) : not(holds(false));
      const passes = c.and([
        not(this.#flag(LACKS_RELATED)),
        one.effect === 'allow' ? holds(false) : isClear,
      ]);
      return { name: one.id, decides: c.and([this.#applies(one), not(passes)]) };
    });
  }

  /** Each attach statement, and when it demands that the related resource be readable. */
  crossings(): Candidate[] {
    const crossing = this.#attachments.filter(({ attachment }) => attachment?.skipsTenancy);
    return crossing.map((one) => ({ name: one.id, decides: this.#applies(one) }));
  }

  /** Each statement of one effect, and when it is the one that decides. */
  deciders(effect: Statement['effect']): Candidate[] {
    const all = [...this.#denies, ...this.#allows];
    const decides = firstMatches(
      this.solver,
      all.map((one) => this.#matches(one)),
    );
    return all.flatMap((one, at) =>
      one.effect === effect ? { name: one.id, decides: decides[at] ?? NO } : [],
    );
  }

  isAction(actions: readonly string[]): Formula {
    return this.#isOneOf(REQUEST.action, actions);
  }

  /** A deny wins, and otherwise the first allow that matches decides. */
  #decision(ask: (statement: Statement) => Formula, action?: string, unmatched = NO): Formula {
    const c = this.#circuit;
    const isDenied = c.or(this.#denies.map((one) => this.#matches(one, action)));
    const first = this.#allows.reduceRight(
      (otherwise, one) => c.choose(this.#matches(one, action), ask(one), otherwise),
      unmatched,
    );
    return c.and([not(isDenied), first]);
  }

  /** For the action of the request, unless another is given. */
  #matches(statement: Statement, action?: string): Formula {
    const c = this.#circuit;
    const isAny = statement.action === ANY_ACTION;
    if (action !== undefined) {
      return isAny || statement.action === action ? this.#reaches(statement, NO) : NO;
    }
    const isNamed = isAny ? YES : this.isAction([statement.action]);
    const mayBeCustom = isAny ? statement.effect === 'deny' : !CRUD.includes(statement.action);
    return c.and([isNamed, this.#reaches(statement, mayBeCustom ? not(this.isAction(CRUD)) : NO)]);
  }

  /** Whether the caller and the path match, or under `byCollection` the collection does. */
  #reaches(statement: Statement, byCollection: Formula): Formula {
    const c = this.#circuit;
    const { path, callers } = statement;
    const at = (part: 'path' | 'collection'): Formula =>
      path
        ? c.atom({
            kind: 'matches',
            cell: REQUEST.path,
            language: pathLanguage(statement, path, part),
          })
        : YES;
    const isThere = c.or([at('path'), c.and([byCollection, at('collection')])]);
    return c.and([this.#translator.allows(callers), isThere]);
  }

  #applies(statement: Statement): Formula {
    const relation = statement.attachment?.relation ?? '*';
    const isNamed = relation === '*' ? YES : this.#isOneOf(REQUEST.relation, [relation]);
    return this.#circuit.and([isNamed, this.#reaches(statement, NO)]);
  }

  #holds(statement: Statement): Formula {
    const c = this.#circuit;
    const holdsFor = (action: string): Formula => {
      const asStored = this.#inEachScope(statement, action, 'stored');
      if (action !== 'update') return asStored;
      return c.choose(
        this.#flag(HAS_NEXT),
        this.#inEachScope(statement, action, 'update'),
        asStored,
      );
    };
    if (statement.action !== ANY_ACTION) return holdsFor(statement.action);
    const { clauses, shares } = statement.condition;
    const named = new Set([
      'update',
      ...clauses.flatMap(actionsIn),
      ...shares.map((one) => one.action),
    ]);
    // No action has a space in its name, so this one stands for all that the conditions do not name.
    return [...named].reduce(
      (otherwise, action) => c.choose(this.isAction([action]), holdsFor(action), otherwise),
      holdsFor('any other'),
    );
  }

  #inEachScope(statement: Statement, action: string, phase: Phase, isNegated = false): Formula {
    const holdsIn = (scope?: string): Formula => {
      const condition = lowerStatement(statement, action, scope, phase);
      const asked: Condition = isNegated ? { kind: 'not', condition } : condition;
      return this.#translator.allows(asked);
    };
    return TOKEN_SCOPES.reduce(
      (otherwise, scope) =>
        this.#circuit.choose(
          this.#isOneOf('caller:token_scope', [scope]),
          holdsIn(scope),
          otherwise,
        ),
      holdsIn(),
    );
  }

  #opens({ properties }: Statement): Formula {
    if (!properties) return YES;
    const isListed = this.#isOneOf(REQUEST.property, [...properties.names]);
    return properties.kind === 'only' ? isListed : not(isListed);
  }

  #isOneOf(cell: Cell, texts: readonly string[]): Formula {
    return this.#circuit.or(texts.map((text) => this.#circuit.atom({ kind: 'is', cell, text })));
  }

  #flag(name: string): Formula {
    return this.#circuit.atom({ kind: 'free', name });
  }
}
