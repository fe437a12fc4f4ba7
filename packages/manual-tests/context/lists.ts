import type { Filter } from '@bylaw/core';
import { relations } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { boolean, pgTable, text } from 'drizzle-orm/pg-core';
import type { Kysely } from 'kysely';
import type { Model } from 'mongoose';
import type { Repository } from 'typeorm';
import type { Subject } from './app.js';

export declare const filter: Filter;
export declare const kysely: Kysely<{ subjects: Subject }>;
export const subjectTable = pgTable('subjects', { id: text(), deleted: boolean() });
export const subjectRelations = relations(subjectTable, ({ many }) => ({
  children: many(subjectTable),
}));
export declare const db: NodePgDatabase<{
  subjects: typeof subjectTable;
  subjectRelations: typeof subjectRelations;
}>;
export declare const repository: Repository<Subject>;
export declare const SubjectModel: Model<Subject>;

// Prisma's client is generated from a schema. This is the shape of the part that the sample uses.
export type Where = Partial<Subject> & { AND?: Where | Where[] };
export declare const prisma: {
  subject: {
    findMany(query: { where: Where; orderBy: { id: 'asc' }; take: number }): Promise<Subject[]>;
  };
};
