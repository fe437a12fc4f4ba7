export type {
  BylawCall,
  BylawModuleAsyncOptions,
  BylawModuleOptions,
  BylawOptionsFactory,
  BylawRequest,
  Collection,
  CollectionLoader,
  Loader,
  StatementOptions,
} from './base/options.js';
export { BYLAW_ENFORCER } from './base/tokens.js';
export { BylawGuard } from './bylaw.guard.js';
export { BylawModule } from './bylaw.module.js';
export { Enforce, Public, Resource, Statements } from './decorators/handler.decorators.js';
export {
  Access,
  Change,
  Changes,
  Filter,
  Grant,
  Target,
} from './decorators/parameter.decorators.js';
export { isPublic } from './plan/declarations.js';
export { inventory, type HandlerEntry } from './plan/inventory.js';
export { PropertyFilterInterceptor } from './runtime/property-filter.interceptor.js';
