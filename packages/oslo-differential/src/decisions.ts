import { randomTrial } from './generate.js';
import type { Answer, Oslo } from './oslo.js';
import { Random } from './random.js';
import type { Tally } from './tally.js';
import { enforcerFor } from './trial.js';

/** Two sides that deny everything agree too, so a run with fewer allows than this shows nothing. */
const LEAST_ALLOWED = 0.2;
/** The warnings for a check that Bylaw cannot read. A stray character is named in its place. */
const BAD_CHECK = ['invalid-rule', 'invisible-character', 'template'];

/** Compares `total` decisions of random policies. */
export async function compareDecisions(
  oslo: Oslo,
  seed: number,
  total: number,
  tally: Tally,
): Promise<void> {
  const counts = { allow: 0, deny: 0, raise: 0, unreadable: 0, exotic: 0 };
  const known = { values: 0, syntax: 0, YAML: 0 };
  let policies = 0;
  for (let left = total; left > 0; policies += 1) {
    const { options, json, ...rest } = randomTrial(new Random(`${seed}/${policies}`));
    const questions = rest.questions.slice(0, left);
    left -= questions.length;
    const asked = oslo.ask({ options, questions });
    const enforcer = enforcerFor({ options, questions });
    const ours = questions.map(
      ({ action, credentials, target }) => enforcer?.can(action, credentials, target) ?? false,
    );
    const warned = enforcer?.warnings.some(({ code }) => BAD_CHECK.includes(code)) ?? false;

    /** Asks again with the listed differences applied, and counts the one that explains Bylaw. */
    const isKnown = async (index: number, theirs: Answer): Promise<boolean> => {
      const rules = theirs === 'unreadable' ? json : options.rules;
      const trial = {
        options: { ...options, rules },
        questions: questions.slice(index, index + 1),
      };
      const [again] = await oslo.ask(trial, true);
      if (ours[index] !== (again === 'allow') || (again === 'exotic' && !warned)) return false;
      known[theirs === 'unreadable' ? 'YAML' : again === 'exotic' ? 'syntax' : 'values'] += 1;
      return true;
    };

    for (const [index, theirs] of (await asked).entries()) {
      counts[theirs] += 1;
      const passed = ours[index] === (theirs === 'allow') || (await isKnown(index, theirs));
      tally.record(passed, () => ({
        bylaw: ours[index],
        oslo: theirs,
        ...questions[index],
        options,
      }));
    }
  }

  const share = (count: number): string => `${((100 * count) / total).toFixed(1)}%`;
  console.log(
    `${total} decisions of ${policies} policies: oslo.policy allowed ${share(counts.allow)}, ` +
      `denied ${share(counts.deny)} and raised for ${share(counts.raise + counts.unreadable)}`,
  );
  const listed = Object.entries(known).map((entry) => entry.join(' '));
  console.log(`Known differences (docs/compatibility.md): ${listed.join(', ')}`);
  if (total >= 1000 && counts.allow < total * LEAST_ALLOWED) {
    tally.record(false, () => ({ problem: 'too few decisions are allows', counts }));
  }
}
