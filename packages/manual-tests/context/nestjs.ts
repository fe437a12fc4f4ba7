import type { Credentials } from '@bylaw/core';
import type { BylawRequest } from '@bylaw/nestjs';
import type { INestApplication } from '@nestjs/common';
import type { Kysely } from 'kysely';

export { ApolloDriver } from '@nestjs/apollo';
export { Controller, Delete, Get, Injectable, Module } from '@nestjs/common';
export { Args, GraphQLModule, Mutation, Query, Resolver } from '@nestjs/graphql';
export { AuthGuard } from '@nestjs/passport';

export declare class Subject {
  id: string;
  owner: string;
}
export declare class Edit {
  name?: string;
}
export declare class Store {
  find(id: string): Promise<Subject | undefined>;
}
export declare class SubjectLoader {
  load(request: BylawRequest): Promise<Subject | undefined>;
}
export declare class NetworkLoader {
  load(ids: readonly string[]): Promise<object[]>;
}
export declare const app: INestApplication;
export declare const db: Kysely<{ subjects: Subject }>;
export declare function verifyToken(token: unknown): Promise<Credentials | undefined>;
