import { defineResource } from '../../../src/index.js';
import { authors, users, type User } from './users.js';

export interface Post {
  id: number;
  author: User;
}

export const posts = defineResource<Post>({
  name: 'post',
  core: ['id'],
  relations: { author: () => users },
});
export const notes = defineResource({
  name: 'note',
  core: ['id'],
  relations: { author: { resource: () => authors } },
});
