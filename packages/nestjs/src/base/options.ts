import type { IncomingHttpHeaders } from 'node:http';
import type { Credentials, Enforcer } from '@bylaw/core';
import type { AdapterOptions, Awaitable, RequestState } from '@bylaw/core/http';
import type * as http from '@bylaw/core/http';
import type { LoadOptions } from '@bylaw/core/node';
import type { FactoryProvider, ModuleMetadata, Type } from '@nestjs/common';

/** What a request has on both platforms. Annotate a callback with your platform's type for more. */
export interface BylawRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly params: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, unknown>>;
  body?: unknown;
  user?: unknown;
  auth?: unknown;
  /** Set once the request has been let in. */
  bylaw?: RequestState;
}

/** Nest's names for its contexts other than HTTP. */
export type Transport = 'graphql' | 'ws' | 'rpc';

/** One run of a resolver or a message handler, in the shape of a request so that loaders serve both. */
export interface BylawCall extends BylawRequest {
  readonly transport: Transport;
  readonly method: 'QUERY' | 'MUTATION' | 'SUBSCRIPTION' | 'FIELD' | 'MESSAGE' | 'EVENT';
  /** The GraphQL context, the socket, or the context of a microservice's message. */
  readonly context: unknown;
  /** In a field resolver, the object that the field belongs to, as it was before any redaction. */
  readonly parent?: object | undefined;
}

/** A provider that finds the stored object that a request is about. Nothing found is a 404. */
export interface Loader<Request = BylawRequest> {
  load(request: Request): Awaitable<object | null | undefined>;
}

/** A provider that finds the stored objects with these ids, in any order, for the statements. */
export interface CollectionLoader<Request = BylawRequest> {
  load(ids: string[], request: Request): Awaitable<readonly (object | null | undefined)[]>;
}

/** One collection of an API under statements. */
export interface Collection<Request = BylawRequest> extends Omit<http.Collection<Request>, 'load'> {
  readonly load?: CollectionLoader<Request>['load'] | Type<CollectionLoader<never>>;
}

export interface StatementOptions<Request = BylawRequest> {
  /** The collections of the API under statements, by plural name. */
  readonly resources?: Readonly<Record<string, Collection<Request>>>;
}

export interface GuardOptions<Request>
  extends Omit<AdapterOptions<Request>, 'enforcer'>, StatementOptions<Request> {
  /** Who is calling, outside HTTP routes. By default, whoever the server's own code has noted. */
  readonly callCredentials?: Partial<
    Readonly<Record<Transport, (call: BylawCall) => Awaitable<Credentials | null | undefined>>>
  >;
  /**
   * What rules read as `context`, outside HTTP routes. By default, GraphQL over HTTP has what the
   * option `context` gives for its request, and other calls have none.
   */
  readonly callContext?: Partial<Readonly<Record<Transport, AdapterOptions<BylawCall>['context']>>>;
  /** What happens to a handler with no `@Enforce`, `@Statements` or `@Public`. Default: `deny`. */
  readonly unguarded?: 'deny' | 'allow' | 'statements';
}

/** The files to load, or an enforcer that the app made and will close itself. */
export type BylawModuleOptions<Request = BylawRequest> = GuardOptions<Request> &
  (
    | (LoadOptions & { readonly enforcer?: never })
    | ({ readonly enforcer: Enforcer } & Partial<
        Record<Exclude<keyof LoadOptions, 'logger'>, never>
      >)
  );

export interface BylawOptionsFactory<Request = BylawRequest> {
  createBylawOptions(): Awaitable<BylawModuleOptions<Request>>;
}

export type BylawModuleAsyncOptions<Request = BylawRequest> = Pick<ModuleMetadata, 'imports'> &
  (
    | {
        readonly useFactory: (...injected: never[]) => Awaitable<BylawModuleOptions<Request>>;
        readonly inject?: FactoryProvider['inject'];
      }
    | { readonly useClass: Type<BylawOptionsFactory<Request>> }
    | { readonly useExisting: Type<BylawOptionsFactory<Request>> }
  );
