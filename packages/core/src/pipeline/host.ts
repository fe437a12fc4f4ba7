import type { Fields } from '../base/fields.js';
import type { RedactBody } from '../redact/body.js';

/** All that the pipeline knows of a request, which may be Node's, a fetch `Request` or a message. */
export interface Host<Request> {
  /** Where the framework's authentication leaves the caller. */
  credentials(request: Request): unknown;
  method(request: Request): string;
  contentType(request: Request): string | undefined;
  /** The path that the router will act on, as it was sent. It throws if that is in doubt. */
  path(request: Request): string;
  /** The path parameters of the matched route. */
  params(request: Request): object | undefined;
  /** What the body parser produced, or a promise of it. */
  body(request: Request): unknown;
  /** `unread` if the client sent a body of which no parser has seen all. */
  bodyState(request: Request): 'absent' | 'read' | 'unread';
  /** For a parser that wraps each field of a form in an object: the body with bare values. */
  unwrapMultipart?(body: unknown): unknown;
  /** The way back, for properties to add to such a body. `undefined` for any other body. */
  wrapMultipart?(body: unknown, fields: Fields): Fields | undefined;
  /** Keeps later middleware from changing the method, by which the statements have decided. */
  lockMethod?(request: Request): void;
  /** Has an error response to this request redacted too, which otherwise passes unread. */
  watchErrors?(request: Request): void;
  /** The adapter's name for the option `context`, if it has another, for the log. */
  readonly contextOption?: string;
  /** Extends a redaction to the host's own kinds of body, such as a fetch `Response`. */
  extendRedaction?(redact: RedactBody): RedactBody;
}
