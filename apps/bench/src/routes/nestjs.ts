import 'reflect-metadata';
import type { Server } from 'node:http';
import { BylawModule, Enforce, Resource, Target } from '@bylaw/nestjs';
import { Controller, Get, HttpException, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { authenticate, checkByHand, enforcer, load, subjects, type Stored } from './fixture.js';

@Controller('subjects')
@Resource(subjects, { load: (request) => load(request.params.id) })
class GuardedController {
  @Get(':id')
  @Enforce('get_subject')
  show(@Target() subject: Stored): Stored {
    return subject;
  }
}

@Controller('subjects')
class PlainController {
  @Get(':id')
  async show(@Param('id') id: string): Promise<object> {
    const answer = checkByHand(authenticate(), await load(id));
    if (typeof answer === 'number') throw new HttpException('Refused', answer);
    return answer;
  }
}

@Module({
  imports: [BylawModule.forRoot({ enforcer, credentials: authenticate })],
  controllers: [GuardedController],
})
class GuardedModule {}

@Module({ controllers: [PlainController] })
class PlainModule {}

export async function create(guarded: boolean): Promise<Server> {
  const app = await NestFactory.create(guarded ? GuardedModule : PlainModule, { logger: false });
  await app.init();
  return app.getHttpServer() as Server;
}
