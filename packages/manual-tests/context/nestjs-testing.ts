// The app that docs/nestjs-testing.md tests. It runs, so nothing here is only declared.
import { defineResource } from '@bylaw/core';
import { BylawModule, Change, Enforce, Resource, Target, type BylawRequest } from '@bylaw/nestjs';
import { Controller, Get, Injectable, Module, Param, Patch, UseGuards } from '@nestjs/common';

export const subjects = defineResource({
  name: 'subject',
  core: ['id', 'name', 'owner'],
  readOnly: ['id', 'owner'],
});

@Injectable()
export class SubjectStore extends Map<string, object> {
  constructor() {
    super([['s1', { id: 's1', name: 'Debian', owner: 'p1' }]]);
  }

  load({ params }: BylawRequest) {
    return this.get(params.id);
  }
}

@Injectable()
export class JwtAuthGuard {
  canActivate(): boolean {
    throw new Error('A test has no token, and should have replaced this guard.');
  }
}

@Controller('subjects')
@UseGuards(JwtAuthGuard)
@Resource(subjects, { load: SubjectStore })
export class SubjectsController {
  constructor(private readonly store: SubjectStore) {}

  @Get(':id')
  @Enforce('get_subject')
  show(@Target() subject: object) {
    return subject;
  }

  @Patch(':id')
  @Enforce('modify_subject')
  update(@Param('id') id: string, @Change() change: Change) {
    this.store.set(id, change.value);
    return change.value;
  }
}

@Module({
  imports: [BylawModule.forRoot({ policyFile: 'a-file-that-is-not-there.yaml' })],
  controllers: [SubjectsController],
  providers: [SubjectStore],
})
export class AppModule {}
