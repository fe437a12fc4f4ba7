export const ACTIONS = [
  'get_subjects',
  'get_subject',
  'download_subject',
  'upload_subject',
  'copy_from',
  'add_subject',
  'modify_subject',
  'publicize_subject',
  'delete_subject',
  'get_members',
  'get_member',
  'add_member',
  'modify_member',
  'delete_member',
  'get_tasks',
  'get_task',
  'add_task',
  'delete_task',
  'manage_subject_cache',
] as const;

export type Action = (typeof ACTIONS)[number];

// With this, a misspelled action in a decorator or a call does not compile.
declare global {
  namespace Bylaw {
    interface Register {
      action: Action;
    }
  }
}
