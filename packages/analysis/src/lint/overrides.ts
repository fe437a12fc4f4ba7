import type { Condition, Policy, WrittenDefault, WrittenRules } from '@bylaw/core/internal';
import type { ReportFinding } from './findings.js';
import { formOf } from './forms.js';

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

  for (const [name, { place, condition, message }] of overrides) {
    const original = defaults.get(name);
    if (!original) continue;
    // An override replaces the default's message too, also with none.
    const isSame =
      message === original.message &&
      formOf(condition, forms) === formOf(original.condition, forms);
    if (isSame && wouldReturn(original)) {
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
