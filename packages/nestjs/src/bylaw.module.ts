import type { Enforcer } from '@bylaw/core';
import { loadEnforcer } from '@bylaw/core/node';
import { Inject, Module } from '@nestjs/common';
import type { DynamicModule, NestModule, OnApplicationShutdown, Provider } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { BylawGuard } from './bylaw.guard.js';
import { logger } from './logger.js';
import type { BylawModuleAsyncOptions, BylawModuleOptions } from './options.js';
import type { BylawOptionsFactory, BylawRequest } from './options.js';
import { PropertyFilterInterceptor } from './property-filter.interceptor.js';
import { arrangeGlobalInterceptors } from './routes/arrange.js';
import { buildRoutes, type RouteTable } from './routes/table.js';
import { BYLAW_ENFORCER, OPTIONS, ROUTES } from './tokens.js';

/**
 * Guards every route of the app. Import it once, in the root module.
 *
 * @example
 * BylawModule.forRoot({ policyFile: 'policy.yaml', protectionFile: 'protections.conf' })
 */
@Module({})
export class BylawModule implements NestModule, OnApplicationShutdown {
  static forRoot<Request = BylawRequest>(options: BylawModuleOptions<Request>): DynamicModule {
    // A factory, because Nest 10 serialises a `useValue` to tell modules apart.
    return BylawModule.forRootAsync({ useFactory: () => options });
  }

  static forRootAsync<Request = BylawRequest>(
    options: BylawModuleAsyncOptions<Request>,
  ): DynamicModule {
    return {
      module: BylawModule,
      global: true,
      imports: options.imports ?? [],
      providers: [
        ...optionProviders(options),
        { provide: BYLAW_ENFORCER, useFactory: enforcerFor, inject: [OPTIONS] },
        {
          provide: ROUTES,
          useFactory: routesFor,
          inject: [OPTIONS, BYLAW_ENFORCER, ModulesContainer],
        },
        { provide: APP_GUARD, useClass: BylawGuard },
        { provide: APP_INTERCEPTOR, useClass: PropertyFilterInterceptor },
      ],
      exports: [BYLAW_ENFORCER, ROUTES],
    };
  }

  constructor(
    @Inject(OPTIONS) private readonly options: BylawModuleOptions,
    @Inject(BYLAW_ENFORCER) private readonly enforcer: Enforcer,
    @Inject(ApplicationConfig) private readonly config: ApplicationConfig,
  ) {}

  /** The only hook that runs after `useGlobalInterceptors` and before Nest builds its routes. */
  configure(): void {
    arrangeGlobalInterceptors(this.config);
  }

  onApplicationShutdown(): Promise<void> {
    return closeIfOwn(this.options, this.enforcer);
  }
}

/** An enforcer that the app gave may serve other apps too. */
async function closeIfOwn(options: BylawModuleOptions, enforcer: Enforcer): Promise<void> {
  if (!options.enforcer) await enforcer.close();
}

async function routesFor(
  options: BylawModuleOptions,
  enforcer: Enforcer,
  container: ModulesContainer,
): Promise<RouteTable> {
  try {
    return buildRoutes(options, enforcer, container);
  } catch (error) {
    // There will be no app to close, so no shutdown hook will run.
    await closeIfOwn(options, enforcer);
    throw error;
  }
}

function optionProviders<Request>(options: BylawModuleAsyncOptions<Request>): Provider[] {
  if ('useFactory' in options) {
    return [{ provide: OPTIONS, useFactory: options.useFactory, inject: options.inject ?? [] }];
  }
  const type = 'useClass' in options ? options.useClass : options.useExisting;
  if (typeof type !== 'function') {
    throw new TypeError('BylawModule.forRootAsync needs useFactory, useClass or useExisting.');
  }
  const useFactory = (factory: BylawOptionsFactory): unknown => factory.createBylawOptions();
  return [
    { provide: OPTIONS, useFactory, inject: [type] },
    ...('useClass' in options ? [type] : []),
  ];
}

async function enforcerFor(options: BylawModuleOptions): Promise<Enforcer> {
  const { enforcer, credentials, anonymous, challenge, strict, unguarded, resources, ...load } =
    options;
  if (unguarded !== undefined && !['deny', 'allow', 'statements'].includes(unguarded)) {
    throw new TypeError(`BylawModule: unguarded must be 'deny', 'allow' or 'statements'.`);
  }
  const given = Object.entries(load).flatMap(([name, value]) =>
    name === 'logger' || value === undefined ? [] : [name],
  );
  if (enforcer && given.length > 0) {
    throw new TypeError(`BylawModule was given an enforcer, so ${given.join(', ')} has no effect.`);
  }
  if (enforcer) return enforcer;
  if (given.length === 0)
    throw new TypeError(
      'BylawModule needs a policy: a policyFile, statementFiles, a configFile, defaults or an enforcer.',
    );
  return loadEnforcer({ ...load, logger: load.logger ?? logger });
}
