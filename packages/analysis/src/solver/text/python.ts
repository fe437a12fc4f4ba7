import { parsePattern, type PatternNode } from '@bylaw/core/internal';
import { ANY_CHARACTER, type Program, type ProgramStep } from './automaton.js';
import { languageOf, type Language } from './language.js';

/** The names that the pattern of a protections section finds. */
export function pythonLanguage(pattern: { source: string; test(name: string): boolean }): Language {
  return languageOf(
    `python ${pattern.source}`,
    (name) => pattern.test(name),
    () => pythonProgram(parsePattern(pattern.source)),
  );
}

function pythonProgram(tree: PatternNode): Program {
  const steps: ProgramStep[] = [{ accepts: true, next: [] }];
  const add = (step: ProgramStep): number => steps.push(step) - 1;
  const loop = (body: PatternNode, exit: number[]): number => {
    const next = [...exit];
    const at = add({ next });
    next.push(emit(body, at));
    return at;
  };
  /** Gives the step that matches `node` and goes on to `then`. */
  const emit = (node: PatternNode, then: number): number => {
    switch (node.kind) {
      case 'set':
        return add({ read: node.ranges, next: [then] });
      case 'anchor':
        return add({ assert: node.anchor, next: [then] });
      case 'boundary':
        return add({ assert: node, next: [then] });
      case 'sequence':
        return node.items.reduceRight((next, item) => emit(item, next), then);
      case 'choice':
        return add({ next: node.items.map((item) => emit(item, then)) });
      case 'group':
        return emit(node.body, then);
      case 'repeat': {
        let at = node.max === Infinity ? loop(node.body, [then]) : then;
        const optional = node.max === Infinity ? 0 : node.max - node.min;
        for (let i = 0; i < optional; i += 1) at = add({ next: [emit(node.body, at), then] });
        for (let i = 0; i < node.min; i += 1) at = emit(node.body, at);
        return at;
      }
      case 'look': {
        // This branch never accepts. It sets the texts that the body matches apart, to be tried.
        const aside = emit(node.body, loop({ kind: 'set', ranges: ANY_CHARACTER }, []));
        return add({ next: [add({ doubtful: true, next: [then] }), aside] });
      }
      case 'reference':
        return add({
          doubtful: true,
          next: [loop({ kind: 'set', ranges: ANY_CHARACTER }, [then])],
        });
    }
  };
  return { start: emit(tree, 0), steps };
}
