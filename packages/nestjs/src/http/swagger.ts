import { isDeepStrictEqual } from 'node:util';
import { routeEntry } from '@bylaw/core/internal/http';
import { isFromBylaw, markFromBylaw } from '../base/marks.js';
import { API_EXTENSIONS, API_RESPONSES, pathOf, successStatusOf } from '../base/nest-private.js';
import type { GuardedPlan, HandlerPlan } from '../plan/types.js';
import { readRulesText, writeRulesText, type Properties } from './property-text.js';

type Annotations = Record<string, object>;

/** On an annotation that Bylaw has added text to, the one that the app wrote. */
const REPLACED = Symbol.for('@bylaw/nestjs/replaced');

/** Shows the actions, the guarded properties, the 401 and the 403 of each guarded route. */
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
  const properties = sharedProperties(plans);
  const success = Object.keys(responses).find((status) => status.startsWith('2'));
  if (success) addText(responses, success, readRulesText(properties));
  addText(responses, '403', writeRulesText(properties, first));
  Reflect.defineMetadata(API_RESPONSES, responses, first.method);

  const extensions = writtenByApp(API_EXTENSIONS, first.method);
  if (actions.length > 0) extensions['x-bylaw-actions'] ??= markFromBylaw(actions);
  if (Object.keys(properties).length > 0)
    extensions['x-bylaw-properties'] ??= markFromBylaw(properties);
  Reflect.defineMetadata(API_EXTENSIONS, extensions, first.method);
}

function sharedProperties(plans: readonly GuardedPlan[]): Properties {
  const [first, ...others] = plans.map(
    (plan) => routeEntry('', pathOf(plan) ?? '', plan.descriptions).properties,
  );
  const entries = Object.entries(first ?? {}).filter(([path, rules]) =>
    others.every((other) => isDeepStrictEqual(other?.[path], rules)),
  );
  return Object.fromEntries(entries);
}

/** Not the operation's description, with which Swagger's plugin would drop the method's comment. */
function addText(responses: Annotations, status: string, text: string): void {
  const response: { description?: string } | undefined = responses[status];
  if (!response || !text) return;
  const description = [response.description, text].filter(Boolean).join('\n\n');
  const extended = markFromBylaw({ ...response, description });
  if (!isFromBylaw(response)) Object.defineProperty(extended, REPLACED, { value: response });
  responses[status] = extended;
}

/** Leaves out what Bylaw wrote for an earlier app. */
function writtenByApp(key: string, holder: object): Annotations {
  const all = Object.entries((Reflect.getMetadata(key, holder) ?? {}) as Annotations);
  const own = all.flatMap(([name, one]): [string, object][] => {
    if (!isFromBylaw(Object(one) as object)) return [[name, one]];
    return REPLACED in one ? [[name, one[REPLACED] as object]] : [];
  });
  return Object.fromEntries(own);
}
