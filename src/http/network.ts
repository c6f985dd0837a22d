/** `'source'` allows only the source's origin, and `'none'` only files and the cache. */
export type Network = 'all' | 'source' | 'none';
