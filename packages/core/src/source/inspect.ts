import type { Reporter } from './reporter.js';
import type { Source } from './source.js';

/**
 * The version of the file formats. A file may state the one it needs: `# bylaw-format: 2`, which
 * has expressions and rule maps.
 */
const FORMAT_VERSION = 2;

/** Checks what holds for a file of any format. It gives false if the file cannot be read further. */
export function inspectSource(source: Source, reporter: Reporter): boolean {
  const { text } = source;
  if (exceeds(text, reporter.limits.fileSize)) {
    reporter.limit({ source, start: 0, end: 0 }, 'fileSize', 'the file has more bytes than');
    return false;
  }
  const refuse = (match: RegExpExecArray, code: string, message: string, hint: string): false => {
    const place = { source, start: match.index, end: match.index + match[0].length };
    reporter.error(place, { code, message, hint });
    return false;
  };
  const nul = /\0/.exec(text);
  if (nul) {
    const hint = 'The file is damaged, not text, or was decoded wrongly. Save it as UTF-8.';
    return refuse(nul, 'encoding', 'the file holds a NUL character', hint);
  }
  const marker = /^(?:<{7}|={7}|>{7}|\|{7})(?= |$)/m.exec(text);
  if (marker) {
    const hint = 'Finish the merge: keep one side and delete the marker lines.';
    return refuse(marker, 'merge-marker', 'a merge conflict marker was left in the file', hint);
  }
  const fence = /^```/m.exec(text);
  if (fence) {
    return refuse(fence, 'syntax', 'a Markdown code fence was pasted along', 'Delete this line.');
  }
  const format = /^#[ \t]*bylaw-format:[ \t]*(\d+)/m.exec(text);
  if (format && Number(format[1]) > FORMAT_VERSION) {
    const hint = `This release reads version ${FORMAT_VERSION}. Upgrade Bylaw.`;
    return refuse(format, 'format-version', `the file needs format version ${format[1]}`, hint);
  }
  warnOfLookalikes(source, reporter);
  return true;
}

/** Names are compared as they are stored, so these differ from the same name as usually typed. */
function warnOfLookalikes(source: Source, reporter: Reporter): void {
  if (!/[\u0300-\uffff]/.test(source.text)) return;
  for (const match of source.text.matchAll(/\P{M}\p{M}{1,30}|[\uff21-\uff3a\uff41-\uff5a]/gu)) {
    const { 0: letter, index: start } = match;
    const line = source.spanOfLine(source.lineAt(start));
    const isComment = /^\s*[#;]/.test(source.text.slice(line.start, line.start + 200));
    if (isComment || letter.normalize(letter.length > 1 ? 'NFC' : 'NFKC') === letter) continue;
    reporter.warn(
      { source, start, end: start + letter.length },
      {
        code: 'lookalike',
        message: `"${letter}" is a decomposed or full-width letter, and does not equal "${letter.normalize('NFKC')}"`,
        hint: 'Type it again, unless the name really has this form. Only the first is reported.',
      },
    );
    return;
  }
}

function exceeds(text: string, bytes: number): boolean {
  // A UTF-16 unit takes one to three bytes of UTF-8.
  if (text.length > bytes || text.length * 3 <= bytes) return text.length > bytes;
  return new TextEncoder().encode(text).length > bytes;
}
