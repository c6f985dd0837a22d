export type { AdapterContext, ContentAdapter, SourceEntry, SourceSite } from '../src/site/source.ts';
export { files } from './files/index.ts';
export { graphql } from './graphql/index.ts';
export type { LiveOptions } from './live/options.ts';
export { rest } from './rest/index.ts';
export { wxr } from './wxr/index.ts';
