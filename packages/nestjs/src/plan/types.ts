import type { Resource } from '@bylaw/core';
import type { Pipeline, Route, RouteDescription } from '@bylaw/core/http';
import type { Type } from '@nestjs/common';
import type { Handler } from '../base/handlers.js';
import type { HandlerEndpoint, NestModule, Parameter } from '../base/nest-private.js';
import type { BylawRequest, GuardOptions, Transport } from '../base/options.js';
import type { Declared, Enforcement } from './declarations.js';

/** One handler, in one module, on one transport. */
export interface PlanSubject extends Handler, HandlerEndpoint {
  readonly module: NestModule;
  readonly declared: Declared;
}

export interface GuardedPlan extends PlanSubject, Enforcement {
  readonly kind: 'guarded';
  /** Runs core's pipeline: the statements, and then the rules. */
  readonly admit: Route<BylawRequest>['admit'];
  readonly descriptions: readonly RouteDescription[];
  readonly bodyParameters: readonly Parameter[];
}

/** What happens to those who reach a handler. It never changes once it is made. */
export type HandlerPlan = GuardedPlan | (PlanSubject & { readonly kind: 'open' | 'denied' });

export interface AppPlan {
  readonly routes: readonly HandlerPlan[];
  /** Resolvers and message handlers. */
  readonly calls: readonly HandlerPlan[];
  readonly controllers: ReadonlySet<Type>;
  /** Also for a method that has no plan, such as one of a transport that Bylaw does not know. */
  statusOf(type: Type, name: string): 'open' | Declared['status'];
}

/** What planning needs. The transports give the last three, so that it imports none of them. */
export interface PlanSettings {
  readonly options: GuardOptions<BylawRequest>;
  readonly modules: readonly NestModule[];
  readonly routePipeline: Pipeline<BylawRequest>;
  readonly callPipelines: Readonly<Record<Transport, Pipeline<BylawRequest>>>;
  /** Finds the write among the arguments of a resolver. */
  readonly resolverWrite: (call: BylawRequest, resource: Resource) => unknown;
}
