import type { Statement } from '@bylaw/core/internal';

type Clause = Statement['condition']['clauses'][number];

/** The actions to which a clause, or a clause inside it, is restricted. */
export function actionsIn(clause: Clause): string[] {
  switch (clause.kind) {
    case 'for':
      return [clause.action, ...actionsIn(clause.clause)];
    case 'and':
    case 'or':
      return clause.clauses.flatMap(actionsIn);
    case 'is_owner':
    case 'is_domain_owner':
    case 'same_tenancy':
    case 'match':
    case 'transition':
      return [];
  }
}
