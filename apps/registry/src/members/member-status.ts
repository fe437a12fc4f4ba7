export const MEMBER_STATUSES = ['pending', 'accepted', 'rejected'] as const;

export type MemberStatus = (typeof MEMBER_STATUSES)[number];
