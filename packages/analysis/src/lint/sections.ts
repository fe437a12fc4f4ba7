import type { Policy, Section } from '@bylaw/core/internal';
import type { ReportFinding } from './findings.js';
import { globProblem } from './glob.js';
import type { Places } from './places.js';
import { ShapeIndex } from '../shapes/shape-index.js';
import { covers, literalOf, shapeOf, splitPattern, type Shape } from '../shapes/shape.js';

/** Reports sections that never decide, and patterns that match more or slower than they seem to. */
export function lintSections({ protections }: Policy, places: Places, report: ReportFinding): void {
  const earlier = new ShapeIndex<{ section: Section; shape: Shape; index: number }>();
  for (const [index, section] of protections?.sections.entries() ?? []) {
    const { source, linear } = section.pattern;
    const shape = shapeOf(source, section.pattern);
    const shadow = earlier.mayCover(shape).find((one) => covers(one.shape, shape));
    if (shadow) {
      const place = places.section(shadow.index);
      report('warning', places.section(index), {
        code: 'shadowed-section',
        message: `[${source}] never decides, since [${shadow.section.pattern.source}] on line ${place.source.lineAt(place.start)} matches its names first`,
        hint: 'Move it above that section, or remove it.',
      });
    } else {
      earlier.add({ section, shape, index }, shape);
    }

    if (!linear) {
      report('note', places.section(index), {
        code: 'backtracking-pattern',
        message: `[${source}] needs the backtracking engine, which a crafted name can make slow`,
        hint: 'Do without lookaround and backreferences: an earlier section can take the exceptions.',
      });
    }
    const glob = globProblem(source);
    if (glob) report('note', places.section(index), glob);
    if (splitPattern(source).some(isUnanchored)) {
      report('note', places.section(index), {
        code: 'unanchored-pattern',
        message: `[${source}] also matches in the middle of a name`,
        hint: 'Start it with "^", or with ".*" if that is meant. For one whole name, also end it with "$".',
      });
    }
  }
}

/** It starts with plain text, and does not ask for the end of a name either. */
function isUnanchored(pieces: readonly string[]): boolean {
  const [first = '', second = ''] = pieces.filter((piece) => !/^\(\?[a-zA-Z]+\)$/.test(piece));
  const isPlain = literalOf(first) !== undefined || /^\((?:\?:)?[\w|-]+\)$/.test(first);
  return isPlain && second !== '^' && pieces.at(-1) !== '$';
}
