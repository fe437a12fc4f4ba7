import {
  childrenOf,
  isConnective,
  labelOf,
  type Condition,
  type Policy,
  type WrittenDefault,
  type WrittenRules,
} from '@bylaw/core/internal';
import type { ReportFinding } from './findings.js';

/** Reports overrides that only repeat their default, and those of a rule that is to be removed. */
export function lintOverrides(policy: Policy, written: WrittenRules, report: ReportFinding): void {
  const { defaults, layers, overrides } = written;
  const layered = new Set(
    layers.flatMap((one) => (overrides.get(one.name) === one ? [] : one.name)),
  );
  const inherited = inheritedNames(written);
  const forms = new Map<Condition, string>();

  /** Whether the default's own rule would be in force without the override. */
  const wouldReturn = ({ name, deprecated, rule }: WrittenDefault): boolean => {
    if (layered.has(name) || inherited.has(name)) return false;
    if (!deprecated) return true;
    if (deprecated.name !== name && overrides.has(deprecated.name)) return false;
    return policy.origin.settings.enforceNewDefaults || (deprecated.rule ?? rule) === rule;
  };

  for (const [name, { place, condition }] of overrides) {
    const original = defaults.get(name);
    if (!original) continue;
    if (wouldReturn(original) && formOf(condition, forms) === formOf(original.condition, forms)) {
      report('warning', place, {
        code: 'redundant-override',
        message: `"${name}" only repeats its default`,
        hint: 'Remove it, so that a later release of the service can change the default.',
      });
    } else if (original.removal) {
      const { since, reason } = original.removal;
      report('note', place, {
        code: 'deprecated-rule',
        message: `"${name}" is deprecated${since ? ` since ${since}` : ''}, and is to be removed`,
        hint: reason?.replace(/\s+/g, ' ') ?? 'Plan to do without this override.',
      });
    }
  }
}

/** The deprecated names whose overrides also apply to a default of another name. */
export function inheritedNames({ defaults }: WrittenRules): Set<string> {
  return new Set([...defaults.values()].flatMap(({ inherited }) => inherited?.name ?? []));
}

/**
 * A text that two rules share if they differ only in layout, parentheses, order or the list form.
 * References are not followed: `role:admin` in place of `rule:is_admin` is a choice.
 */
function formOf(condition: Condition, known: Map<Condition, string>): string {
  let form = known.get(condition);
  if (form !== undefined) return form;
  const { kind } = condition;
  if (isConnective(condition)) {
    const flatten = (part: Condition): readonly Condition[] =>
      part.kind === kind && kind !== 'not' ? childrenOf(part).flatMap(flatten) : [part];
    const parts = childrenOf(condition).flatMap(flatten);
    form = `${kind}(${[...new Set(parts.map((part) => formOf(part, known)))].sort().join()})`;
  } else {
    const text = labelOf(condition);
    form = JSON.stringify(kind === 'role' && !text.includes('%') ? text.toLowerCase() : text);
  }
  known.set(condition, form);
  return form;
}
