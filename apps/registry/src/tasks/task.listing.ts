import type { Access, Filter } from '@bylaw/core';
import { sql } from 'kysely';
import type { Listing } from '../lists/listing.js';
import { type Task, tasks } from './task.js';

export function taskListing(
  access: Access,
  filter: Filter,
): Listing<Task & { position: number }, Task> {
  return {
    access,
    filter,
    action: 'get_task',
    core: Object.fromEntries(tasks.core.map((name) => [name, 'text'])),
    long: ['import_from', 'message'],
    aliases: tasks.aliases,
    source: () => sql`tasks`,
    toItem: ({ position, ...task }) => task,
    targetOf: (task) => tasks.target(task),
  };
}
