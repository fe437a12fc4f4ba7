import type { Access } from '@bylaw/core';
import { COPY_ACTIONS } from '../data/transfers.js';
import type { Action } from '../defaults.js';
import { members, membershipOf } from '../members/member.js';
import { type SubjectView, v2 } from './versions.js';

interface Offer {
  readonly action: Action;
  /** All that its route asks for, if that is more than the action. */
  readonly needs?: readonly Action[];
  /** Whether there is such a thing to do. */
  readonly when?: (subject: SubjectView) => boolean;
}

const isQueued = ({ status }: SubjectView): boolean => status === 'queued';

const OFFERS: readonly Offer[] = [
  { action: 'get_subject' },
  { action: 'download_subject' },
  { action: 'modify_subject' },
  { action: 'upload_subject', when: isQueued },
  { action: 'copy_from', needs: ['modify_subject', ...COPY_ACTIONS], when: isQueued },
  {
    action: 'publicize_subject',
    needs: ['modify_subject', 'publicize_subject'],
    when: ({ is_public }) => !is_public,
  },
  { action: 'delete_subject' },
  { action: 'get_members' },
];

const INVITING: readonly Action[] = ['add_member', 'modify_member'];

/** What the routes would let a caller do to a subject as it is now. */
export async function actionsOn(subject: SubjectView, access: Access): Promise<Action[]> {
  const offers = OFFERS.filter(({ when }) => when?.(subject) ?? true);
  const asked = new Set(offers.flatMap(({ action, needs = [action] }) => needs));
  const [allowed, inviting] = await Promise.all([
    access.allowedActions([...asked], v2.resource.target(subject)),
    access.allowedActions(INVITING, members.target(membershipOf(subject, null))),
  ]);
  const actions = offers
    .filter(({ action, needs = [action] }) => needs.every((one) => allowed.includes(one)))
    .map(({ action }) => action);
  return inviting.length === INVITING.length ? [...actions, 'add_member'] : actions;
}
