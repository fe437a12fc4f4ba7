import { BylawModule, Enforce, type BylawRequest } from '@bylaw/nestjs';
import { CacheModule } from '@nestjs/cache-manager';
import { Controller, Get, Module, Req, UseInterceptors } from '@nestjs/common';
import type { NestInterceptor, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { credentials, enforcer, profiles } from './app.js';

export async function start(interceptor: Type<NestInterceptor>) {
  @Controller()
  class ProfilesController {
    @Get('me')
    @Enforce('get_profile')
    @UseInterceptors(interceptor)
    me(@Req() { bylaw }: BylawRequest) {
      return profiles.of(bylaw?.credentials ?? {});
    }
  }

  @Module({
    imports: [BylawModule.forRoot({ enforcer, credentials }), CacheModule.register()],
    controllers: [ProfilesController],
  })
  class AppModule {}

  const app = await NestFactory.create(AppModule, { logger: ['warn', 'error'] });
  return app.listen(0, '127.0.0.1');
}
