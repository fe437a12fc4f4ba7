// What the samples of every page may take for the app's own.
import type { Access, Credentials, Enforcer, Resource, RuleDefault } from '@bylaw/core';
import type { Columns } from '@bylaw/query';
import type { Pool } from 'pg';

export interface Subject {
  id: string;
  owner: string;
  protected: boolean;
  deleted: boolean;
}

export declare const store: {
  find(id: string | number): Promise<Subject | undefined>;
  findAll(ids: readonly string[]): Promise<object[]>;
  networks(ids: readonly string[]): Promise<object[]>;
  servers(ids: readonly string[]): Promise<object[]>;
  save(value: object): Subject;
};
export declare const enforcer: Enforcer, running: Enforcer, edited: Enforcer;
export declare const access: Access;
export declare const credentials: Credentials;
export declare const defaults: RuleDefault[];
export declare const subjects: Resource, network: Resource, networks: Resource, servers: Resource;
export declare const users: Resource;
export declare const subject: Subject, stored: Subject, source: object, related: object;
export declare const body: Record<string, unknown>;
export declare const text: string;
export declare const columns: Columns;
export declare const pool: Pool;
export declare const plans: { includes(credentials: Credentials, plan: string): boolean };
export declare const log: Console;
