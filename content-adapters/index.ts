export type { AdapterContext, ContentAdapter, SourceEntry, SourceSite } from '../src/site/source.ts';
export { files } from './files/index.ts';
export { wxr } from './wxr/index.ts';
