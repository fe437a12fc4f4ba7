import 'reflect-metadata';
import { send } from '@bylaw/adapter-contract';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { afterEach, describe } from 'vitest';

export const major = Number(process.env.NEST_MAJOR);
export const platforms = ['express', 'fastify'];

export async function createApp(platform, metadata, options = {}, fastify = undefined) {
  const log = [];
  // Nest 10 times how it serialises each module, and warns of that on a busy machine.
  const isTiming = (line) => /^The module "\w+" is taking [\d.]+ms to serialize/.test(line);
  const record = (message) => void (isTiming(String(message)) || log.push(String(message)));
  @Module(metadata)
  class AppModule {}
  const adapter = platform === 'express' ? new ExpressAdapter() : new FastifyAdapter(fastify);
  const app = await NestFactory.create(AppModule, adapter, {
    abortOnError: false,
    forceCloseConnections: true,
    logger: { log() {}, warn: record, error: record },
    ...options,
  });
  return { app, log };
}

/** Declares the tests once for each platform. Apps made with `start` close after the test. */
export function onEachPlatform(title, declare) {
  describe.each(platforms)(`${title} on Nest ${major} with %s`, (platform) => {
    const apps = [];
    afterEach(() => Promise.all(apps.splice(0).map((app) => app.close())));
    declare(async (metadata, prepare, fastify) => {
      const { app, log } = await createApp(platform, metadata, {}, fastify);
      apps.push(app);
      prepare?.(app);
      await app.listen(0, '127.0.0.1');
      return { app, log, send: (line, sending) => send(app.getHttpServer(), line, sending) };
    }, platform);
  });
}
