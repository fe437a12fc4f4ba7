import { createEnforcer } from '@bylaw/core';
import { Body, Controller, Injectable, Patch } from '@nestjs/common';
import { expect, it, vi } from 'vitest';
import { Enforce, Resource, Statements } from '../src/index.js';
import { decisionGuard } from '../src/runtime/guards.js';
import { bylaw, load, owner, protections, rules, stored, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

onEachPlatform('a request that waits for nothing', (start) => {
  it('gets no promise from the guard or the wrapper', async ({ onTestFinished }) => {
    @Injectable()
    class Store {
      load = load;
    }
    const resources = { subjects: { resource: subjects, path: '/subjects', load: () => [stored] } };
    @Controller('subjects')
    @Resource(subjects, { load: Store })
    class Subjects {
      @Patch(':id')
      @Statements({ resources })
      @Enforce('modify_subject')
      update(@Body({ transform: () => ({ name: 'Piped' }) }) body) {
        return { ...stored, ...body };
      }
    }
    const statements = [{ id: 'all', principal: 'member', action: '*' }];
    const enforcer = createEnforcer({ rules, statements, protections });
    const { app, send } = await start({
      imports: [bylaw({ enforcer })],
      controllers: [Subjects],
      providers: [Store],
    });
    const guard = vi.spyOn(decisionGuard, 'canActivate');
    onTestFinished(() => guard.mockRestore());
    // Nest runs the wrapper with its `apply`.
    const wrapper = app.get(Subjects).update;
    const apply = (wrapper.apply = vi.fn(Function.prototype.apply));

    const { json } = await send('PATCH /subjects/1', { as: owner, body: { name: 'Sent' } });
    expect(json).toEqual({ ...visible, name: 'Piped' });
    expect(guard.mock.results).toEqual([{ type: 'return', value: true }]);
    expect(apply.mock.results).toEqual([{ type: 'return', value: json }]);
  });
});
