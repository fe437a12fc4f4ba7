import type {
  Access as CoreAccess,
  Change as CoreChange,
  Filter as CoreFilter,
  Grant as CoreGrant,
} from '@bylaw/core';
import type { RequestState } from '@bylaw/core/http';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { handlerName, stateOf } from '../runtime/invocation.js';

function fromState(key: keyof RequestState): ParameterDecorator {
  return createParamDecorator((_data: unknown, context: ExecutionContext) => {
    const state = stateOf(context);
    if (state !== undefined) return key === 'filter' ? state.filter() : state[key];
    throw new Error(
      `${handlerName(context)} takes the request's ${key}, which only @Enforce and @Statements provide.`,
    );
  })();
}

/** The object that the loader, or the route's `target`, returned. */
export function Target(): ParameterDecorator {
  return fromState('target');
}

/** The checked write. Its `value` is the whole object to store. */
export function Change(): ParameterDecorator {
  return fromState('change');
}
export type Change<Model = unknown> = CoreChange<Model>;

/** Every checked write. There are several only in a create of a list. */
export function Changes(): ParameterDecorator {
  return fromState('changes');
}

/** What the statement that let the request in allows. */
export function Grant(): ParameterDecorator {
  return fromState('grant');
}
export type Grant = CoreGrant;

/** The rows that a list may show, by its `each` action or its statement, for a database query. */
export function Filter(): ParameterDecorator {
  return fromState('filter');
}
export type Filter = CoreFilter;

/** What this caller may do, for the questions that a handler asks itself. */
export function Access(): ParameterDecorator {
  return fromState('access');
}
export type Access = CoreAccess;
