import { brand } from './brand.js';

export type RequestErrorCode =
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'invalid-body'
  | 'invalid-path'
  | 'method-override'
  | 'limit'
  | 'patch-conflict'
  | 'unparsed-body';

const STATUS: Record<RequestErrorCode, number> = {
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  'invalid-body': 400,
  'invalid-path': 400,
  'method-override': 400,
  limit: 400,
  'patch-conflict': 409,
  'unparsed-body': 415,
};

/** A refused request. Its message is safe to send: it holds no rule text and no hidden property. */
export class RequestError extends Error {
  static {
    brand(this, 'RequestError');
  }

  readonly code: RequestErrorCode;
  readonly status: number;
  /** The same as `status`, for the frameworks that read this name. */
  readonly statusCode: number;
  /** Tells Express and Koa that the message may be shown. */
  readonly expose = true;
  /** Headers that belong in the response, such as the challenge of a 401. */
  readonly headers: Readonly<Record<string, string>>;

  constructor(
    code: RequestErrorCode,
    message: string,
    options: { cause?: unknown; headers?: Readonly<Record<string, string>> } = {},
  ) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    this.status = this.statusCode = STATUS[code];
    this.headers = options.headers ?? {};
  }
}

interface Refusal {
  action?: string | undefined;
  properties?: readonly string[];
  cause?: unknown;
  /** What the policy tells a client who is refused the action. */
  message?: string | undefined;
}

/** The policy denies an action, or a write to some properties. */
export class ForbiddenError extends RequestError {
  static {
    brand(this, 'ForbiddenError');
  }

  /** The action that was denied, if one was. */
  readonly action: string | undefined;
  /** Every refused property that the caller sent. */
  readonly properties: readonly string[];

  constructor({ action, properties = [], cause, message }: Refusal = {}) {
    super('forbidden', message ?? describe(action, properties), { cause });
    this.action = action;
    this.properties = properties;
  }
}

function describe(action: string | undefined, properties: readonly string[]): string {
  const parts: string[] = [];
  if (action !== undefined) parts.push(`the action ${JSON.stringify(action)}`);
  if (properties.length > 0) {
    const names = properties.map((name) => JSON.stringify(name)).join(', ');
    parts.push(`this write to ${names}`);
  }
  return `The policy does not allow ${parts.join(', nor ') || 'this request'}.`;
}
