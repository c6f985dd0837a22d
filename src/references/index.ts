export { bindBlock } from './bindings.ts';
export { contextProvidedBy, contextUsedBy } from './context.ts';
export { expandReferences } from './expand.ts';
export { isIncluded } from './filter.ts';
export { hasHooks } from './hooks.ts';
export { resolveData } from './resolve.ts';
