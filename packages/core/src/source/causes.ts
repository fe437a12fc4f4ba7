import type { Problem } from './reporter.js';
import type { Place, Span } from './source.js';

const TEMPLATE: Problem = {
  code: 'template',
  message: 'a template placeholder was left in the file',
  hint: 'Render the template first, or write the value in its place.',
};
const CURLY_QUOTE: Problem = {
  code: 'curly-quote',
  message: 'a curly quote, as word processors write them',
  hint: `Replace it with a straight quote: " or '.`,
};
const TEMPLATE_PATTERN = /\{\{|\{%|<%=?\s|\$\{/;
const CURLY_QUOTE_PATTERN = /[\u2018-\u201f]/;
/** Spaces other than the ordinary one, characters without width, and control characters. */
const INVISIBLE_PATTERN = /(?![ \t\n\r\u200c\u200d])[\p{Z}\p{Cf}\p{Cc}\ufffd]/u;

/** Finds a template placeholder, a curly quote or an invisible character in a name or a rule. */
export function findStray(text: string): (Problem & Span) | undefined {
  // Nearly all text is plain ASCII, and the patterns below are slow to say so.
  if (!/[^ -;=-z]/.test(text)) return undefined;
  const at = (match: RegExpExecArray): Span => ({
    start: match.index,
    end: match.index + match[0].length,
  });
  const template = TEMPLATE_PATTERN.exec(text);
  if (template) return { ...TEMPLATE, ...at(template) };
  // Between two letters it is an apostrophe.
  const quote = /(?<!\p{L})[\u2018-\u201f]|[\u2018-\u201f](?!\p{L})/u.exec(text);
  if (quote) return { ...CURLY_QUOTE, ...at(quote) };
  const invisible = INVISIBLE_PATTERN.exec(text);
  return invisible ? { ...invisibleProblem(invisible[0]), ...at(invisible) } : undefined;
}

function invisibleProblem(character: string): Problem {
  if (character === '\ufffd') {
    const hint = 'Type the character again, and save and read the file as UTF-8.';
    return { code: 'encoding', message: 'a character was lost to a wrong encoding', hint };
  }
  const point = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const what = /[\u00a0\u202f]/.test(character) ? 'a no-break space' : 'an invisible character';
  return {
    code: 'invisible-character',
    message: `${what} (U+${point})`,
    hint: 'Delete it, or type an ordinary space in its place.',
  };
}

export const SLASH_COMMENT: Problem = {
  code: 'syntax',
  message: 'a comment must start with "#"',
  hint: 'Policy files are read as YAML, which does not know "//" and "/*".',
};

/** Explains a YAML syntax error by its likely cause, as the line shows it. */
export function syntaxProblem(code: string, message: string, { source, start }: Place): Problem {
  const span = source.spanOfLine(source.lineAt(start));
  const line = source.text.slice(
    Math.max(span.start, start - 500),
    Math.min(span.end, start + 500),
  );
  if (TEMPLATE_PATTERN.test(line)) return TEMPLATE;
  if (CURLY_QUOTE_PATTERN.test(line)) return CURLY_QUOTE;
  const invisible = INVISIBLE_PATTERN.exec(line);
  if (invisible) return invisibleProblem(invisible[0]);
  if (/(?:^|[\s,])\/[/*]/.test(line)) return SLASH_COMMENT;
  const hint = /^ *\t/.test(line)
    ? 'Indent YAML with spaces.'
    : (quotingHint(line) ?? hintFor(code));
  return { code: 'syntax', message: `not valid JSON or YAML: ${message}`, hint };
}

/** For a rule that YAML takes apart, since it starts with a quoted text or has ": " in one. */
function quotingHint(line: string): string | undefined {
  const startsWithText = /:\s+(?:'[^']*'|"[^"]*")(?:\s*[=!<>]|\s+(?:not\s+)?in\b|:%\()/.test(line);
  if (!startsWithText && !/(?:==|!=|\blike|\bin|,)\s*\[?'[^']*: /.test(line)) return undefined;
  return `A rule that starts with a quote, or holds ": " or " #", needs double quotes round the whole of it, and single ones inside.`;
}

function hintFor(code: string): string {
  switch (code) {
    case 'BAD_SCALAR_START':
    case 'TAG_RESOLVE_FAILED':
      return 'Put the value in double quotes.';
    case 'BLOCK_AS_IMPLICIT_KEY':
      return 'Check the indentation, and put a value that holds ": " in double quotes.';
    default:
      return 'Look for a missing quote, comma or bracket, here or on the line before.';
  }
}
