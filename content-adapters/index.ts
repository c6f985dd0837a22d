export type { AdapterContext, ContentAdapter } from '../src/site/adapter.ts';
export type { SourceEntry, SourceSite } from '../src/site/source.ts';
export { files } from './files/index.ts';
export type { LiveOptions } from './live/connection/options.ts';
export { graphql, rest } from './live-adapters.ts';
export { wxr } from './wxr/index.ts';
