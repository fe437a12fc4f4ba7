import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Finding, Severity } from '@bylaw/analysis';
import manifest from '../../package.json' with { type: 'json' };
import { paint, safe, safeLines, type Style } from './terminal.js';

const STYLES: Record<Severity, Style> = { error: 'red', warning: 'yellow', note: 'dim' };

export function findingText(finding: Finding): string {
  const { file, line, column, severity, code, message, excerpt, hint } = finding;
  return [
    `${safe(file)}:${line}:${column}  ${paint(STYLES[severity], severity)}: ${safe(message)} [${code}]`,
    ...(excerpt === undefined ? [] : [safeLines(excerpt)]),
    `  ${safe(hint)}`,
  ].join('\n');
}

/** A workflow command, which GitHub Actions shows beside the line. */
export function annotation({ file, line, column, severity, code, message, hint }: Finding): string {
  const escape = (text: string, special: RegExp): string =>
    safe(text.replace(special, encodeURIComponent));
  const place = placeOf(file);
  const properties = Object.entries({
    file: place.file,
    line: place.line ?? line,
    col: place.line ?? column,
    title: code,
  })
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
    .join(',');
  const level = severity === 'note' ? 'notice' : severity;
  return `::${level} ${properties}::${escape(`${message}\n${hint}`, /[%\r\n]/g)}`;
}

export function sarif(findings: readonly Finding[]): object {
  const codes = [...new Set(findings.map(({ code }) => code))];
  const driver = { name: 'bylaw', version: manifest.version, rules: codes.map((id) => ({ id })) };
  const results = findings.map(({ file, line, column, severity, code, message, hint }) => {
    const place = placeOf(file);
    const physicalLocation = {
      artifactLocation: { uri: uriOf(place.file) },
      region: { startLine: place.line ?? line, startColumn: place.line ?? column },
    };
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: severity,
      // In a SARIF message, braces are placeholders and square brackets are links.
      message: { text: `${message}. ${hint}`.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') },
      locations: [{ physicalLocation }],
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}

/**
 * A file as code hosts name it: from the working directory, if it is in there. A module's findings
 * count its entries and not its lines, so they go on its first line.
 */
function placeOf(named: string): { file: string; line?: 1 } {
  const module = /^<(.*)>$/s.exec(named)?.[1];
  const path = module ?? named;
  const inner = relative(process.cwd(), path);
  const file = (inner.split(sep)[0] === '..' ? path : inner).replaceAll(sep, '/');
  return module === undefined ? { file } : { file, line: 1 };
}

function uriOf(file: string): string {
  return isAbsolute(file)
    ? pathToFileURL(file).href.replace(/[[\]|^]/g, encodeURIComponent)
    : file.split('/').map(encodeURIComponent).join('/');
}
