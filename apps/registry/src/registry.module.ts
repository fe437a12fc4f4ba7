import { BylawModule } from '@bylaw/nestjs';
import { type DynamicModule, Module } from '@nestjs/common';
import { CacheController } from './data/cache.controller.js';
import { Copier } from './data/copier.js';
import { DataCache } from './data/data-cache.js';
import { Transfers } from './data/transfers.js';
import { Database } from './database/database.js';
import { DEFAULTS } from './defaults.js';
import { Lister } from './lists/lister.js';
import { Markers } from './lists/markers.js';
import { InvitationLoader, MemberLoader } from './members/member.loaders.js';
import { MemberStore } from './members/member.store.js';
import { MembersController } from './members/members.controller.js';
import { SETTINGS, type Settings } from './settings.js';
import { V1SubjectLoader, V2SubjectLoader } from './subjects/subject.loaders.js';
import { SubjectStore } from './subjects/subject.store.js';
import { V1SubjectsController } from './subjects/v1-subjects.controller.js';
import { V2SubjectsController } from './subjects/v2-subjects.controller.js';
import { Importer } from './tasks/importer.js';
import { TaskLoader } from './tasks/task.loader.js';
import { TaskStore } from './tasks/task.store.js';
import { TasksController } from './tasks/tasks.controller.js';

@Module({
  controllers: [
    V1SubjectsController,
    V2SubjectsController,
    MembersController,
    TasksController,
    CacheController,
  ],
  providers: [
    Lister,
    SubjectStore,
    V1SubjectLoader,
    V2SubjectLoader,
    MemberStore,
    MemberLoader,
    InvitationLoader,
    TaskStore,
    TaskLoader,
    Importer,
    Transfers,
    Copier,
    DataCache,
  ],
})
export class RegistryModule {
  static forRoot(settings: Settings, database: Database, signingKey: Uint8Array): DynamicModule {
    const { policyFile, protectionFile, protectionFormat } = settings;
    return {
      module: RegistryModule,
      imports: [
        BylawModule.forRoot({ defaults: DEFAULTS, policyFile, protectionFile, protectionFormat }),
      ],
      providers: [
        { provide: SETTINGS, useValue: settings },
        { provide: Database, useValue: database },
        { provide: Markers, useValue: new Markers(signingKey) },
      ],
    };
  }
}
