import { Access, Enforce, Resource, Target } from '@bylaw/nestjs';
import {
  Body,
  ConflictException,
  Controller,
  Delete,
  Get,
  HttpCode,
  NotFoundException,
  Post,
  Put,
  Req,
} from '@nestjs/common';
import { identifier, validate } from 'bylaw-example-kit';
import type { Request } from 'express';
import { z } from 'zod';
import { Lister } from '../lists/lister.js';
import type { Paging } from '../lists/listing.js';
import { V2SubjectLoader } from '../subjects/subject.loaders.js';
import { type SubjectView, v2 } from '../subjects/versions.js';
import { MEMBER_STATUSES } from './member-status.js';
import { members, membershipOf, toMember, type Member, type Membership } from './member.js';
import { memberListing } from './member.listing.js';
import { InvitationLoader, MemberLoader } from './member.loaders.js';
import { MAX_MEMBERS, MemberStore } from './member.store.js';

/** Members have no meta properties, so there is nothing in a body to check or to filter. */
const AS_IS = { mode: false, filter: false } as const;

type Invitation = Membership & { readonly invitee: string };

const answer = z.strictObject({ status: z.enum(MEMBER_STATUSES) });
const noBody = z.strictObject({}).optional();
const memberships = z.strictObject({
  memberships: z.array(z.strictObject({ member_id: identifier })).max(MAX_MEMBERS),
});

@Controller()
@Resource(members, { load: MemberLoader })
export class MembersController {
  constructor(
    private readonly store: MemberStore,
    private readonly lister: Lister,
  ) {}

  @Get(['v1/subjects/:id/members', 'v2/subjects/:id/members'])
  @Resource(v2.resource, { load: V2SubjectLoader })
  @Enforce('get_members', AS_IS)
  async list(
    @Target() subject: SubjectView,
    @Access() access: Access,
    @Req() request: Request,
  ): Promise<Paging & { members: Member[] }> {
    const { items, ...paging } = await this.lister.list(request, memberListing(subject, access));
    return { members: items, ...paging };
  }

  @Get('v2/subjects/:id/members/:member')
  @Enforce('get_member', AS_IS)
  show(@Target() membership: Membership): Member {
    return existing(membership);
  }

  @Post('v2/subjects/:id/members')
  @Resource(members, { load: InvitationLoader })
  @Enforce(['add_member', 'modify_member'], AS_IS)
  async invite(@Target() { subject, invitee, member_id }: Invitation): Promise<Member | undefined> {
    if (member_id !== null) throw new ConflictException('The project is a member already.');
    const all = await this.store.change(subject, { add: [invitee] });
    return all.find((member) => member.member_id === invitee);
  }

  @Put('v2/subjects/:id/members/:member')
  @Enforce('modify_member', AS_IS)
  answer(@Target() membership: Membership, @Body() body: unknown): Promise<Member> {
    const { status } = validate(answer, body, 'body');
    return this.store.setStatus(membership.subject, existing(membership).member_id, status);
  }

  @Put('v1/subjects/:id/members/:member')
  @Enforce('modify_member', AS_IS)
  @HttpCode(204)
  async ensure(
    @Target() { subject, invitee, member_id }: Invitation,
    @Body() body: unknown,
  ): Promise<void> {
    validate(noBody, body, 'body');
    if (member_id === null) await this.store.change(subject, { add: [invitee] });
  }

  @Put('v1/subjects/:id/members')
  @Enforce('modify_member', AS_IS)
  @HttpCode(204)
  async replace(
    @Target() { subject }: Membership,
    @Access() access: Access,
    @Body() body: unknown,
  ): Promise<void> {
    const sent = validate(memberships, body, 'body').memberships;
    const wanted = new Set(sent.map(({ member_id }) => member_id));
    const stored = new Map((await this.store.list(subject.id)).map((m) => [m.member_id, m]));
    const add = [...wanted].filter((id) => !stored.has(id));
    const remove = [...stored.keys()].filter((id) => !wanted.has(id));

    // A rule about one membership must not be avoidable by sending the whole list.
    for (const id of [...add, ...remove]) {
      const target = members.target(membershipOf(subject, id, stored.get(id)));
      await access.enforceAsync('modify_member', target);
    }
    await this.store.change(subject, { add, remove });
  }

  @Delete(['v1/subjects/:id/members/:member', 'v2/subjects/:id/members/:member'])
  @Enforce('delete_member', AS_IS)
  @HttpCode(204)
  async remove(@Target() membership: Membership): Promise<void> {
    await this.store.change(membership.subject, { remove: [existing(membership).member_id] });
  }
}

function existing(membership: Membership): Member {
  const member = toMember(membership);
  if (!member) throw new NotFoundException('The project is not a member.');
  return member;
}
