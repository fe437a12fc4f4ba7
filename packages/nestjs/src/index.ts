export { BylawGuard } from './bylaw.guard.js';
export { BylawModule } from './bylaw.module.js';
export { Enforce } from './decorators/enforce.decorator.js';
export { isPublic } from './decorators/is-public.js';
export {
  Access,
  Change,
  Changes,
  Filter,
  Grant,
  Target,
} from './decorators/parameter.decorators.js';
export { Public } from './decorators/public.decorator.js';
export { Resource } from './decorators/resource.decorator.js';
export { Statements } from './decorators/statements.decorator.js';
export { inventory, type HandlerEntry } from './routes/inventory.js';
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
} from './options.js';
export { PropertyFilterInterceptor } from './property-filter.interceptor.js';
export { BYLAW_ENFORCER } from './tokens.js';
