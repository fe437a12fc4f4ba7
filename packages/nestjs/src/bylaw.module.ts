import type { Enforcer } from '@bylaw/core';
import { loadEnforcer } from '@bylaw/core/node';
import { Inject, Module } from '@nestjs/common';
import type { DynamicModule, NestModule, OnApplicationShutdown } from '@nestjs/common';
import type { OnModuleInit, Provider } from '@nestjs/common';
import { APP_GUARD, ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { logger } from './base/logger.js';
import { globalInterceptorsOf } from './base/nest-private.js';
import type { BylawModuleAsyncOptions, BylawModuleOptions } from './base/options.js';
import type { BylawOptionsFactory, BylawRequest } from './base/options.js';
import { BYLAW_ENFORCER, CONFIG, OPTIONS, ROUTES } from './base/tokens.js';
import { adoptBoundRoutes } from './bound-handlers.js';
import { BylawGuard } from './bylaw.guard.js';
import { installRoutes, type RouteTable } from './http/routes.js';
import { checkFieldEnhancers, checkInstances } from './plan/checks.js';
import { warnOfPublicResources, warnOfSharedCaches, warnOfUnlistedNames } from './plan/warnings.js';
import { PropertyFilterInterceptor } from './runtime/property-filter.interceptor.js';
import { setUp } from './set-up.js';

/**
 * Guards every route of the app. Import it once, in the root module.
 *
 * @example
 * BylawModule.forRoot({ policyFile: 'policy.yaml', protectionFile: 'protections.conf' })
 */
@Module({})
export class BylawModule implements NestModule, OnModuleInit, OnApplicationShutdown {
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
        { provide: CONFIG, useExisting: ApplicationConfig },
        { provide: APP_GUARD, useClass: BylawGuard },
      ],
      exports: [BYLAW_ENFORCER, ROUTES],
    };
  }

  /** @internal */
  constructor(
    @Inject(OPTIONS) private readonly options: BylawModuleOptions,
    @Inject(BYLAW_ENFORCER) private readonly enforcer: Enforcer,
    @Inject(ApplicationConfig) private readonly config: ApplicationConfig,
    @Inject(ROUTES) private readonly routes: RouteTable,
    @Inject(ModulesContainer) private readonly container: ModulesContainer,
  ) {
    // A microservice reads this list before any hook, or has no `configure` at all.
    globalInterceptorsOf(config).unshift(new PropertyFilterInterceptor());
  }

  /** The only hook that runs after `useGlobalInterceptors` and before Nest builds its routes. */
  configure(): void {
    installRoutes(this.routes, this.config, this.options.logger ?? logger);
    adoptBoundRoutes(this.routes);
  }

  async onModuleInit(): Promise<void> {
    try {
      const modules = [...this.container.values()];
      checkFieldEnhancers(this.routes, modules);
      checkInstances(this.routes, modules);
    } catch (error) {
      await closeIfLoaded(this.options, this.enforcer);
      throw error;
    }
    const log = this.options.logger ?? logger;
    warnOfPublicResources(this.routes, log);
    warnOfUnlistedNames(this.routes, log);
    warnOfSharedCaches(this.routes, this.config, log);
  }

  onApplicationShutdown(): Promise<void> {
    return closeIfLoaded(this.options, this.enforcer);
  }
}

/** An enforcer that the app gave may serve other apps too. */
async function closeIfLoaded(options: BylawModuleOptions, enforcer: Enforcer): Promise<void> {
  if (!options.enforcer) await enforcer.close();
}

function routesFor(
  options: BylawModuleOptions,
  enforcer: Enforcer,
  container: ModulesContainer,
): Promise<RouteTable> {
  return setUp(options, enforcer, [...container.values()]).catch(async (error: unknown) => {
    // There will be no app to close, so no shutdown hook will run.
    await closeIfLoaded(options, enforcer);
    throw error;
  });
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
  const { enforcer, unguarded, resources, callCredentials, callContext, ...rest } = options;
  const { credentials, context, anonymous, challenge, strict, ...load } = rest;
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
