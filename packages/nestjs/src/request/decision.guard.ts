import type { CanActivate } from '@nestjs/common';
import { filterDirectWrites } from '../response/direct.js';
import { own } from '../routes/mark.js';
import { rethrow } from './exceptions.js';
import { snapshot } from './snapshot.js';
import { visitOf } from './visit.js';

/** The last guard of every guarded route: authentication is over, and no interceptor has run. */
export const decisionGuard = own<CanActivate>({
  async canActivate(context) {
    const visit = visitOf(context);
    // A subclass that shares this method has it open.
    if (!visit) return true;
    try {
      visit.admission = await visit.route.pipeline.admit(visit.request);
    } catch (error) {
      rethrow(error, context);
    }
    const { state, filter } = visit.admission;
    visit.request.bylaw = state;
    // Where nothing is loaded, statements check a body without working out a change.
    const isWrite = state.change ?? (state.grant && !state.target);
    if (isWrite && (state.grant || !visit.route.options.body)) {
      visit.checked = { body: snapshot(visit.request.body) };
    }
    if (filter) visit.release = filterDirectWrites(context.switchToHttp().getResponse(), filter);
    return true;
  },
});
