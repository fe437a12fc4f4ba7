import { createEnforcer, defineResource, PolicyError } from '@bylaw/core';
import { Body, Controller, Patch, UseInterceptors, ValidationPipe } from '@nestjs/common';
import { Transform } from 'class-transformer';
import { IsOptional } from 'class-validator';
import { beforeEach, expect, it } from 'vitest';
import { BylawModule, Enforce, Resource } from '../src/index.js';
import { credentials, owner } from './fixture.js';
import { createApp, onEachPlatform } from './host.js';

const MESSAGE = 'Over 100, an order must go back to review.';
const rules = {
  edit: { rule: 'context.mfa and (next.amount < 100 or not next.approved)', message: MESSAGE },
};
const orders = defineResource({ name: 'order', core: ['id', 'amount', 'approved'] });
const thousands = (value) => (typeof value === 'number' ? value * 1000 : value);

class ScaledDto {
  @IsOptional()
  @Transform(({ value }) => thousands(value))
  amount?: number;
}

class AmountDto {
  @IsOptional()
  amount?: number;
}

const scaling = {
  intercept(context, next) {
    const { body } = context.switchToHttp().getRequest();
    body.amount = thousands(body.amount);
    return next.handle();
  },
};

let handled;
beforeEach(() => void (handled = []));

@Controller()
@Resource(orders, { load: () => ({ id: '1', amount: 10, approved: true }) })
@Enforce('edit')
class Orders {
  @Patch('dto/:id')
  dto(@Body(new ValidationPipe({ transform: true })) body: ScaledDto) {
    handled.push(body);
  }

  @Patch('stripped/:id')
  stripped(@Body(new ValidationPipe({ whitelist: true })) body: AmountDto) {
    handled.push(body);
  }

  @Patch('key/:id')
  key(@Body('amount', { transform: thousands }) amount) {
    handled.push(amount);
  }

  @Patch('named/:id')
  named(@Body('order', new ValidationPipe({ transform: true })) order: ScaledDto) {
    handled.push(order);
  }

  @Patch('inferred/:id')
  inferred(@Body('data') order) {
    handled.push(order);
  }

  @Patch('intercepted/:id')
  @UseInterceptors(scaling)
  intercepted(@Body() body) {
    handled.push(body);
  }
}

onEachPlatform('a rule that reads next', (start) => {
  it.each([[[]], [[{ intercept: (_context, next) => next.handle() }]]])(
    'sees the body as the handler gets it, with the global interceptors %j',
    async (interceptors) => {
      let asked = 0;
      const context = async () => ({ mfa: (asked += 1) > 0 });
      const module = BylawModule.forRoot({
        enforcer: createEnforcer({ rules }),
        credentials,
        context,
      });
      const { send } = await start({ imports: [module], controllers: [Orders] }, (app) =>
        app.useGlobalInterceptors(...interceptors),
      );
      const cases = [
        ['dto', { amount: 0.05 }, { amount: 5 }],
        ['stripped', { amount: 50, approved: false }, { amount: 500, approved: false }],
        ['key', { amount: 0.05 }, { amount: 5 }],
        ['named', { order: { amount: 0.05 } }, { order: { amount: 5 } }],
        ['inferred', { data: { amount: 50 } }, { data: { amount: 500 } }],
        ['intercepted', { amount: 0.05 }, { amount: 5 }],
      ];
      for (const [path, good, bad] of cases) {
        const edit = (body) => send(`PATCH /${path}/1`, { as: owner, body });
        expect((await edit(good)).status, path).toBe(200);
        expect((await edit(bad)).json, path).toMatchObject({ statusCode: 403, message: MESSAGE });
      }
      const amount = { amount: 50 };
      expect(handled).toEqual([amount, amount, 50, amount, amount, amount]);
      expect(asked).toBe(cases.length * 2);
    },
  );
});

const startWith = (options) => createApp('express', { imports: [BylawModule.forRoot(options)] });

it('takes `remote: false` with the other options of the loader', async () => {
  const defaults = [{ name: 'ask', rule: 'http://127.0.0.1/check' }];
  await expect(startWith({ defaults, remote: false })).rejects.toThrow(PolicyError);
  const { app } = await startWith({ defaults: [{ name: 'open', rule: '@' }], remote: false });
  await app.close();
});

it.each([() => ({}), null, { http: () => ({}) }, { ws: {} }])(
  'refuses the callContext %o',
  async (callContext) => {
    const options = { enforcer: createEnforcer({ rules }), callContext };
    await expect(startWith(options)).rejects.toThrow('callContext takes');
  },
);
