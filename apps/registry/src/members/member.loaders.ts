import type { Loader } from '@bylaw/nestjs';
import { Injectable } from '@nestjs/common';
import { identifier, validate } from 'bylaw-example-kit';
import type { Request } from 'express';
import { z } from 'zod';
import { pathParameter } from '../http/path-parameter.js';
import { V2SubjectLoader } from '../subjects/subject.loaders.js';
import { type Membership, membershipOf } from './member.js';
import { MemberStore } from './member.store.js';

const invitation = z.strictObject({ member: identifier });

/**
 * Loads the membership in the path. One that does not exist is still a target, so that the policy
 * answers first: a 404 here would tell a stranger who is a member and who is not.
 */
@Injectable()
export class MemberLoader implements Loader<Request> {
  constructor(
    private readonly subjects: V2SubjectLoader,
    private readonly members: MemberStore,
  ) {}

  async load(request: Request): Promise<Membership | undefined> {
    const subject = await this.subjects.load(request);
    if (!subject) return undefined;
    const invitee = this.invitee(request);
    const members = await this.members.list(subject.id);
    const member = members.find(({ member_id }) => member_id === invitee);
    return membershipOf(subject, invitee, member);
  }

  protected invitee(request: Request): string | null {
    return 'member' in request.params ? pathParameter(request, 'member') : null;
  }
}

/** Loads the membership that the body names. */
@Injectable()
export class InvitationLoader extends MemberLoader {
  protected override invitee(request: Request): string {
    return validate(invitation, request.body, 'body').member;
  }
}
