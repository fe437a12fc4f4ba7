import type { Place } from '@bylaw/core/internal';

export function positionOf({ source, start }: Place): { line: number; column: number } {
  const line = source.lineAt(start);
  return { line, column: start - source.spanOfLine(line).start + 1 };
}
