import { isFromBylaw, markFromBylaw } from '../base/marks.js';
import { API_EXTENSIONS, API_RESPONSES, successStatusOf } from '../base/nest-private.js';
import type { GuardedPlan, HandlerPlan } from '../plan/types.js';

type Annotations = Record<string, object>;

/** Shows the actions, the 401 and the 403 of each guarded route, where the app has not. */
export function annotateRoutes(routes: readonly HandlerPlan[]): void {
  const byMethod = new Map<object, HandlerPlan[]>();
  for (const plan of routes)
    byMethod.set(plan.method, [...(byMethod.get(plan.method) ?? []), plan]);
  // Controllers that inherit a method share its annotations, so these say what holds for all.
  for (const sharing of byMethod.values()) {
    if (sharing.every((plan) => plan.kind === 'guarded')) annotate(sharing);
  }
}

function annotate(plans: readonly GuardedPlan[]): void {
  const [first] = plans as [GuardedPlan];
  const actions = first.actions.filter((one) => plans.every((plan) => plan.actions.includes(one)));
  const named = actions.map((action) => `\`${action}\``).join(' and ');
  const refusals: Annotations = {
    403: { description: `The policy does not allow ${named ? `${named} for ` : ''}this request.` },
  };
  const mayAnswer401 = ({ options, descriptions }: GuardedPlan): boolean =>
    !options.anonymous || descriptions.some(({ guard }) => guard === 'statements');
  if (plans.some(mayAnswer401)) refusals[401] = { description: 'This request needs credentials.' };

  const responses = writtenByApp(API_RESPONSES, first.method);
  // Swagger makes up the successful response only for a method that has no other.
  if (Object.keys(responses).length === 0) {
    responses[successStatusOf(first)] = markFromBylaw({ description: '' });
  }
  for (const [status, response] of Object.entries(refusals)) {
    const isOnClass = plans.some(({ type }) => status in writtenByApp(API_RESPONSES, type));
    if (!isOnClass) responses[status] ??= markFromBylaw(response);
  }
  Reflect.defineMetadata(API_RESPONSES, responses, first.method);

  const extensions = writtenByApp(API_EXTENSIONS, first.method);
  if (actions.length > 0) extensions['x-bylaw-actions'] ??= markFromBylaw(actions);
  Reflect.defineMetadata(API_EXTENSIONS, extensions, first.method);
}

/** Leaves out what Bylaw wrote for an earlier app. */
function writtenByApp(key: string, holder: object): Annotations {
  const all = Object.entries((Reflect.getMetadata(key, holder) ?? {}) as Annotations);
  return Object.fromEntries(all.filter(([, one]) => !isFromBylaw(Object(one) as object)));
}
