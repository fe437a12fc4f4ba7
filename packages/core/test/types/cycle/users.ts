import { defineResource } from '../../../src/index.js';
import { notes, posts, type Post } from './posts.js';

export interface User {
  id: number;
  posts: Post[];
}

export const users = defineResource<User>({
  name: 'user',
  core: ['id'],
  relations: { posts: { resource: () => posts, each: 'read_post' } },
});
export const authors = defineResource({
  name: 'author',
  core: ['id'],
  relations: { notes: () => notes },
});
