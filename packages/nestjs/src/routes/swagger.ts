import { isOwn, own } from './mark.js';
import { verbOf, type Handler } from './nest-metadata.js';
import type { Entry, GuardedRoute } from './table.js';

// The metadata that @nestjs/swagger reads. Writing it needs no import, and is idle without one.
const RESPONSES = 'swagger/apiResponse';
const EXTENSIONS = 'swagger/apiExtension';
const ACTIONS = 'x-bylaw-actions';

type Annotations = Record<string, object>;

/** Shows the actions, the 401 and the 403 of each guarded route, where the app has not. */
export function annotateRoutes(entries: readonly Entry[]): void {
  const byMethod = new Map<object, Entry[]>();
  for (const entry of entries.filter(({ call }) => !call)) {
    const { method } = entry.handler;
    byMethod.set(method, [...(byMethod.get(method) ?? []), entry]);
  }
  // Controllers that inherit a method share its annotations, so these say what holds for all.
  for (const sharing of byMethod.values()) {
    const routes = sharing.flatMap(({ route }) => (typeof route === 'object' ? [route] : []));
    const handlers = sharing.map(({ handler }) => handler);
    if (routes.length === sharing.length) annotate(handlers, routes);
  }
}

function annotate(handlers: readonly Handler[], routes: readonly GuardedRoute[]): void {
  const [handler] = handlers as [Handler];
  const { method } = handler;
  const actions = [...new Set(routes.flatMap((route) => route.actions))].filter((action) =>
    routes.every((route) => route.actions.includes(action)),
  );
  const named = actions.map((action) => `\`${action}\``).join(' and ');
  const refusals: Annotations = {
    403: { description: `The policy does not allow ${named ? `${named} for ` : ''}this request.` },
  };
  if (
    routes.some(
      (route) =>
        route.descriptions.some(({ guard }) => guard === 'statements') || !route.options.anonymous,
    )
  ) {
    refusals[401] = { description: 'This request needs credentials.' };
  }

  const responses = appsOwn(RESPONSES, method);
  if (Object.keys(responses).length === 0) {
    // Swagger makes up this one only for a method that has no other.
    const status = Reflect.getMetadata('__httpCode__', method) as number | undefined;
    responses[status ?? (verbOf(handler) === 'POST' ? 201 : 200)] = own({ description: '' });
  }
  for (const [status, response] of Object.entries(refusals)) {
    const isOnClass = handlers.some(({ type }) => status in appsOwn(RESPONSES, type));
    if (!isOnClass) responses[status] ??= own(response);
  }
  Reflect.defineMetadata(RESPONSES, responses, method);

  const extensions = appsOwn(EXTENSIONS, method);
  if (actions.length > 0) extensions[ACTIONS] ??= own(actions);
  Reflect.defineMetadata(EXTENSIONS, extensions, method);
}

/** Leaves out what was written here for an earlier app. */
function appsOwn(key: string, holder: object): Annotations {
  const all = (Reflect.getMetadata(key, holder) ?? {}) as Annotations;
  return Object.fromEntries(Object.entries(all).filter(([, one]) => !isOwn(Object(one) as object)));
}
