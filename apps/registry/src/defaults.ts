import type { ActionOf, RuleDefault } from '@bylaw/core';

/** Rules that the actions refer to, and that no route asks for. */
const SHARED_RULES: readonly RuleDefault[] = [
  { name: 'default', rule: '!', description: 'An action that has no rule.' },
  { name: 'is_admin', rule: 'role:admin', description: 'The caller is an admin.' },
  { name: 'is_owner', rule: 'tenant:%(owner)s', description: "The caller's project owns it." },
  {
    name: 'owner_or_admin',
    rule: 'rule:is_owner or rule:is_admin',
    description: 'The caller may manage it.',
  },
  { name: 'is_public', rule: 'True:%(is_public)s', description: 'The subject is public.' },
  {
    name: 'not_protected',
    rule: 'False:%(protected)s',
    description: 'The subject is not protected.',
  },
  {
    name: 'is_shared',
    rule: "'pending':%(membership)s or 'accepted':%(membership)s",
    description: "The subject is shared with the caller's project, which has not turned it down.",
  },
  {
    name: 'is_member',
    rule: 'tenant:%(member_id)s',
    description: "The membership in question is the caller's own.",
  },
];

export const ACTION_DEFAULTS = [
  {
    name: 'get_subjects',
    rule: '@',
    description: 'List subjects.',
    operations: [
      { method: 'GET', path: '/v1/subjects' },
      { method: 'GET', path: '/v1/subjects/detail' },
      { method: 'GET', path: '/v2/subjects' },
    ],
  },
  {
    name: 'get_subject',
    rule: 'rule:owner_or_admin or rule:is_public or rule:is_shared',
    description: "Read a subject's properties. Also asked for each subject in a list.",
    operations: [
      { method: ['HEAD', 'GET'], path: '/v1/subjects/{id}' },
      { method: 'GET', path: '/v2/subjects/{id}' },
      { method: 'GET', path: '/v2/subjects/{id}/actions' },
    ],
  },
  {
    name: 'download_subject',
    rule: 'rule:get_subject',
    description: "Download a subject's data.",
    operations: [
      { method: 'GET', path: '/v1/subjects/{id}' },
      { method: 'GET', path: '/v2/subjects/{id}/file' },
    ],
  },
  {
    name: 'add_subject',
    rule: 'rule:owner_or_admin',
    description: 'Create a subject.',
    operations: [
      { method: 'POST', path: '/v1/subjects' },
      { method: 'POST', path: '/v2/subjects' },
      { method: 'POST', path: '/v2/tasks' },
    ],
  },
  {
    name: 'modify_subject',
    rule: 'rule:owner_or_admin',
    description: "Change a subject's properties.",
    operations: [
      { method: 'PUT', path: '/v1/subjects/{id}' },
      { method: ['PUT', 'PATCH'], path: '/v2/subjects/{id}' },
    ],
  },
  {
    name: 'upload_subject',
    rule: 'rule:owner_or_admin',
    description: 'Give a subject its data, sent or copied.',
    operations: [
      { method: 'POST', path: '/v1/subjects' },
      { method: 'PUT', path: '/v1/subjects/{id}' },
      { method: 'PUT', path: '/v2/subjects/{id}/file' },
      { method: 'POST', path: '/v2/tasks' },
    ],
  },
  {
    name: 'copy_from',
    rule: 'rule:owner_or_admin',
    description: "Have the registry fetch a subject's data from a URL.",
    operations: [
      { method: 'POST', path: '/v1/subjects' },
      { method: 'PUT', path: '/v1/subjects/{id}' },
      { method: 'POST', path: '/v2/tasks' },
    ],
  },
  {
    name: 'publicize_subject',
    rule: 'rule:is_admin',
    description: 'Make a subject public.',
    operations: [
      { method: 'POST', path: '/v1/subjects' },
      { method: 'PUT', path: '/v1/subjects/{id}' },
      { method: 'POST', path: '/v2/subjects' },
      { method: ['PUT', 'PATCH'], path: '/v2/subjects/{id}' },
      { method: 'POST', path: '/v2/tasks' },
    ],
  },
  {
    name: 'delete_subject',
    rule: 'rule:not_protected and rule:owner_or_admin',
    description: 'Delete a subject, with its data and members.',
    operations: [
      { method: 'DELETE', path: '/v1/subjects/{id}' },
      { method: 'DELETE', path: '/v2/subjects/{id}' },
    ],
  },
  {
    name: 'get_members',
    rule: 'rule:owner_or_admin or rule:is_shared',
    description: "List a subject's members.",
    operations: [
      { method: 'GET', path: '/v1/subjects/{id}/members' },
      { method: 'GET', path: '/v2/subjects/{id}/members' },
    ],
  },
  {
    name: 'get_member',
    rule: 'rule:owner_or_admin or rule:is_member',
    description: 'Read a membership. Also asked for each member in a list.',
    operations: [{ method: 'GET', path: '/v2/subjects/{id}/members/{member}' }],
  },
  {
    name: 'add_member',
    rule: 'rule:owner_or_admin',
    description: 'Invite a project to a subject.',
    operations: [{ method: 'POST', path: '/v2/subjects/{id}/members' }],
  },
  {
    name: 'modify_member',
    rule: 'rule:owner_or_admin or rule:is_member',
    description: 'Add, answer or replace memberships.',
    operations: [
      { method: 'PUT', path: '/v1/subjects/{id}/members' },
      { method: 'PUT', path: '/v1/subjects/{id}/members/{member}' },
      { method: 'POST', path: '/v2/subjects/{id}/members' },
      { method: 'PUT', path: '/v2/subjects/{id}/members/{member}' },
    ],
  },
  {
    name: 'delete_member',
    rule: 'rule:owner_or_admin',
    description: 'Remove a member.',
    operations: [
      { method: 'DELETE', path: '/v1/subjects/{id}/members/{member}' },
      { method: 'DELETE', path: '/v2/subjects/{id}/members/{member}' },
    ],
  },
  {
    name: 'get_tasks',
    rule: '@',
    description: 'List tasks.',
    operations: [{ method: 'GET', path: '/v2/tasks' }],
  },
  {
    name: 'get_task',
    rule: 'rule:owner_or_admin',
    description: 'Read a task. Also asked for each task in a list.',
    operations: [{ method: 'GET', path: '/v2/tasks/{id}' }],
  },
  {
    name: 'add_task',
    rule: 'rule:owner_or_admin',
    description: 'Start an import.',
    operations: [{ method: 'POST', path: '/v2/tasks' }],
  },
  {
    name: 'delete_task',
    rule: 'rule:owner_or_admin',
    description: 'Delete a task that has ended.',
    operations: [{ method: 'DELETE', path: '/v2/tasks/{id}' }],
  },
  {
    name: 'manage_subject_cache',
    rule: 'rule:is_admin',
    description: 'List, fill and empty the download cache.',
    operations: [
      { method: ['GET', 'DELETE'], path: '/v1/cached_subjects' },
      { method: ['PUT', 'DELETE'], path: '/v1/cached_subjects/{id}' },
    ],
  },
] as const satisfies readonly RuleDefault[];

/** The policy, as far as the operator's file does not override it. */
export const DEFAULTS: readonly RuleDefault[] = [...SHARED_RULES, ...ACTION_DEFAULTS];

export type Action = ActionOf<typeof ACTION_DEFAULTS>;

// With this, a misspelled action in a decorator or a call does not compile.
declare global {
  namespace Bylaw {
    interface Register {
      action: Action;
    }
  }
}
