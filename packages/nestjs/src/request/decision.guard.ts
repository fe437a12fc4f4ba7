import type { Admission } from '@bylaw/core/http';
import { snapshotBody } from '@bylaw/core/internal/http';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { filterDirectWrites } from '../response/direct.js';
import { own } from '../routes/mark.js';
import { rethrow } from './exceptions.js';
import { visitOf, type Visit } from './visit.js';

/** The last guard of every guarded route: authentication is over, and no interceptor has run. */
export const decisionGuard = own<CanActivate>({
  canActivate(context) {
    const visit = context.getType() === 'http' ? visitOf(context) : undefined;
    // A subclass that shares this method has it open.
    if (!visit) return true;
    return decide(visit, context, (admission) => enter(visit, context, admission));
  },
});

/** Asks the pipeline, and makes a promise only if it does. */
export function decide(
  visit: Visit,
  context: ExecutionContext,
  onAdmitted: (admission: Admission) => void,
): true | Promise<true> {
  const accept = (admission: Admission): true => {
    visit.admission = admission;
    visit.request.bylaw = admission.state;
    onAdmitted(admission);
    return true;
  };
  try {
    const admission = visit.route.pipeline.admit(visit.request);
    if (!(admission instanceof Promise)) return accept(admission);
    return admission.then(accept, (error) => rethrow(error, context));
  } catch (error) {
    rethrow(error, context);
  }
}

function enter(visit: Visit, context: ExecutionContext, admission: Admission): void {
  const { request, route } = visit;
  const { state, restore } = admission;
  // Where nothing is loaded, statements check a body without working out a change.
  const isWrite = state.change ?? (state.grant && !state.target);
  if (isWrite && (state.grant || !route.options.body)) {
    visit.checked = { body: snapshotBody(request.body) };
    // Nothing of the app's comes between here and a parameter decorator that reads the body.
    if (route.bare && !route.takesBody && restore) {
      visit.piped = { body: request.body };
      request.body = restore(request.body);
    }
  }
  filterDirectWrites(visit, context);
}
