import type { Resource } from '@bylaw/core';
import {
  actionUsesOf,
  nearest,
  ownNodesOf,
  pathsOf,
  relationInNext,
  type Condition,
  type Policy,
} from '@bylaw/core/internal';
import type { ReportFinding } from './findings.js';
import { narrow, type Places } from './places.js';

/** Reports an action of a property or a relation that has no rule, or needs a `next` that it lacks. */
export function lintPropertyActions(
  policy: Policy,
  places: Places,
  resources: readonly Resource[],
  report: ReportFinding,
): void {
  const uses = resources.flatMap(actionUsesOf);
  for (const action of new Set(uses.map((use) => use.action))) {
    const own = uses.filter((use) => use.action === action);
    const pathsIn = (some: typeof own): string =>
      [...new Set(some.map(({ owner, path }) => `${owner.name}.${path}`))].join(', ');
    const condition = policy.actions.get(action);
    if (!condition) {
      const meant = nearest(action, policy.actions.keys());
      const otherwise = policy.fallback ? `, since "${policy.fallback.name}" does not apply` : '';
      report('warning', meant === undefined ? places.start : places.rule(meant), {
        code: 'missing-rule',
        message: `"${action}" guards ${pathsIn(own)} and has no rule, so it is denied to everyone`,
        hint: meant ? `Is "${meant}" meant to be it?` : `Give it a rule of its own${otherwise}.`,
      });
      continue;
    }
    const [related] = own.flatMap(({ use, target }) =>
      use === 'write' ? (relationInNext(condition, target) ?? []) : [],
    );
    if (related) {
      report('warning', narrow(places.value(action), related.text), {
        code: 'unavailable-next',
        message: `"${action}" reads ${related.text}, but an update has no related objects in "next"`,
        hint: 'Compare the foreign key in "next", or read the relation in "target".',
      });
    }
    const reads = own.filter(({ use }) => use === 'read' || use === 'each');
    const path = reads.length > 0 ? firstPathOfNext(condition) : undefined;
    if (path === undefined) continue;
    report('warning', narrow(places.value(action), path), {
      code: 'unavailable-next',
      message: `"${action}" reads ${path}, which a read of ${pathsIn(reads)} never has`,
      hint: 'Give the read an action of its own, and test the write in the action for "write".',
    });
  }
}

function firstPathOfNext(condition: Condition): string | undefined {
  return [...ownNodesOf(condition)].flatMap(pathsOf).find(({ root }) => root === 'next')?.text;
}
