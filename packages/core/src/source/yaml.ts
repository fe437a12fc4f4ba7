import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  Parser,
  type CST,
  type Document,
  type ParsedNode,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { findStray, syntaxProblem } from './causes.js';
import type { Entry, Node, ScalarNode } from './node.js';
import type { Reporter } from './reporter.js';
import type { Place, Source } from './source.js';

/** A syntax tree takes some 200 times the memory of its text, so a larger file is counted first. */
const COUNT_FIRST_ABOVE = 2 ** 19;
/** One syntax error sets off others, which say nothing new. */
const MOST_SYNTAX_ERRORS = 10;

/** Reads any YAML or JSON. It gives `undefined` for a file with no content, or after an error. */
export function readYaml(source: Source, reporter: Reporter): Node | undefined {
  if (source.text.length > COUNT_FIRST_ABOVE && !parseWithinLimits(source, reporter, false))
    return undefined;
  const tokens = parseWithinLimits(source, reporter, true);
  if (!tokens) return undefined;

  // Repeated keys are left to the caller: the library's own check takes quadratic time.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false });
  const documents = [...composer.compose(tokens, true, source.text.length)];
  // The library takes a comment at the start of a line inside braces for one that touches a value.
  const isReal = ({ pos: [at] }: YAMLError): boolean => !source.text.startsWith('\n#', at - 1);
  const errors = documents.flatMap((document) =>
    document.errors.filter((error) => !error.message.startsWith('Comments must') || isReal(error)),
  );
  reportSyntax(errors, source, reporter);
  const [document, second] = documents.filter(hasContent);
  if (errors.length > 0 || !document) return undefined;
  if (second) {
    reporter.error(
      { source, start: second.range[0], end: second.range[0] + 3 },
      {
        code: 'syntax',
        message: 'a second YAML document starts here',
        hint: 'A policy file holds one document. Remove the "---", or split the file.',
      },
    );
    return undefined;
  }
  return new Converter(source, reporter).root(document);
}

function hasContent({ contents }: Document.Parsed): boolean {
  return contents !== null && contents.range[0] !== contents.range[1];
}

function reportSyntax(errors: readonly YAMLError[], source: Source, reporter: Reporter): void {
  const lines = new Set<number>();
  for (const error of errors) {
    const place = { source, start: error.pos[0], end: error.pos[1] };
    const line = source.lineAt(place.start);
    if (!lines.has(line)) reporter.error(place, syntaxProblem(error.code, error.message, place));
    if (lines.add(line).size === MOST_SYNTAX_ERRORS) return;
  }
}

/** Parses within the limits. Unless `keep` is set, it drops what it has read as it goes. */
function parseWithinLimits(
  source: Source,
  reporter: Reporter,
  keep: boolean,
): CST.Token[] | undefined {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const dropped = new WeakMap<CST.Token, number>();
  for (const lexeme of new Lexer().lex(source.text)) {
    for (const token of parser.next(lexeme)) if (keep) tokens.push(token);
    const here = { source, start: parser.offset, end: parser.offset };
    // Beside the collections, the stack holds the document and a scalar.
    if (parser.stack.length > reporter.limits.depth + 2) {
      reporter.limit(here, 'depth', 'the file is nested deeper than');
      return undefined;
    }
    const open = parser.stack.at(-1);
    if (keep || !open || !('items' in open) || open.items.length < 4) continue;
    const count = (dropped.get(open) ?? 0) + open.items.splice(1, open.items.length - 4).length;
    dropped.set(open, count);
    if (
      count + (open.items as CST.CollectionItem[]).filter(isBegun).length >
      reporter.limits.rules
    ) {
      reporter.limit(here, 'rules', 'there are more entries here than');
      return undefined;
    }
  }
  return [...tokens, ...parser.end()];
}

/** The parser opens an item for the comments and the comma after the last one, too. */
function isBegun({ start, key, value }: CST.CollectionItem): boolean {
  return Boolean(key ?? value) || start.some(({ type }) => type === 'seq-item-ind');
}

interface Converted {
  readonly node: Node;
  /** Its length and its depth, with aliases written out. */
  readonly size: number;
  readonly depth: number;
}

/** Turns the library's nodes into ours. An alias becomes the very node that it names. */
class Converter {
  readonly #anchors = new Map<string, Converted>();
  #failed = false;

  constructor(
    readonly source: Source,
    readonly reporter: Reporter,
  ) {}

  root(document: Document.Parsed): Node | undefined {
    const { node } = this.#convert(document.contents, 0);
    return this.#failed ? undefined : node;
  }

  #convert(parsed: ParsedNode | null, near: number): Converted {
    const [start, end] = parsed?.range ?? [near, near];
    const place = { source: this.source, start, end };
    if (isAlias(parsed)) {
      const named = this.#anchors.get(parsed.source);
      const hint =
        'Define the anchor above its first use, and outside it. Quote a "*" that is text.';
      if (!named) this.#fail(place, `unknown YAML alias "*${parsed.source}"`, hint);
      return named ?? this.#convert(null, start);
    }
    const converted = this.#content(parsed, place);
    if (parsed?.anchor) this.#anchors.set(parsed.anchor, converted);
    const { fileSize, depth } = this.reporter.limits;
    if (this.#failed || (converted.size <= fileSize && converted.depth <= depth)) return converted;
    const name = converted.size > fileSize ? 'fileSize' : 'depth';
    this.reporter.limit(place, name, 'with its YAML aliases written out, the file goes past');
    this.#failed = true;
    return converted;
  }

  #content(
    parsed: Exclude<ParsedNode, { source: string; resolve: unknown }> | null,
    place: Place,
  ): Converted {
    if (parsed === null || isScalar(parsed)) {
      const text = parsed?.source ?? '';
      const isText = parsed?.tag === 'tag:yaml.org,2002:str';
      const plain = !isText && (parsed?.type ?? 'PLAIN') === 'PLAIN';
      const tag = isText || parsed?.tag === undefined ? {} : { tag: parsed.tag };
      const node: ScalarNode = { type: 'scalar', ...place, text, plain, ...tag };
      return { node, size: text.length + 1, depth: 0 };
    }
    const total = { size: 1, depth: 1 };
    const inner = (child: ParsedNode | null, near: number): Node => {
      const { node, size, depth } = this.#convert(child, near);
      total.size += size;
      total.depth = Math.max(total.depth, depth + 1);
      return node;
    };
    const node: Node = isMap(parsed)
      ? { type: 'map', ...place, entries: this.#entries(parsed, inner) }
      : { type: 'list', ...place, items: parsed.items.map((item) => inner(item, place.start)) };
    return { node, ...total };
  }

  #entries(map: YAMLMap.Parsed, inner: (child: ParsedNode | null, near: number) => Node): Entry[] {
    const own: Entry[] = [];
    const merged: (readonly Entry[])[] = [];
    for (const pair of map.items) {
      const key = inner(pair.key, map.range[0]);
      const value = inner(pair.value, key.end);
      if (key.type !== 'scalar') {
        // A placeholder such as {{ name }} is valid YAML: a mapping whose key is a mapping.
        const stray = findStray(this.source.text.slice(map.range[0], key.start + 1));
        this.#fail(key, stray?.message ?? 'a key must be text', stray?.hint ?? 'Put it in quotes.');
      } else if (key.plain && key.text === '<<') {
        for (const base of value.type === 'list' ? value.items : [value]) {
          if (base.type === 'map') merged.push(base.entries);
          else this.#fail(base, '"<<" merges mappings only', 'Name a mapping, as in "<<: *base".');
        }
      } else {
        own.push({ key, value });
      }
    }
    if (merged.length === 0 || this.#failed) return own;
    // A mapping's own keys win over merged ones, and an earlier merge over a later one.
    const byName = new Map(
      merged
        .reverse()
        .flat()
        .map((entry) => [entry.key.text, entry]),
    );
    for (const { key } of own) byName.delete(key.text);
    return [...byName.values(), ...own];
  }

  #fail(place: Place, message: string, hint: string): void {
    this.reporter.error(place, { code: 'syntax', message, hint });
    this.#failed = true;
  }
}
