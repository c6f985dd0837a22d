/** What of a source is data, which can be copied and compared. */

/** The members that are not: they ask the source's site. */
export const SERVICES = ['oembed', 'publicSite', 'pluginApi', 'readDraft'] as const;

/** What lies deeper is taken for a loop. */
export const MAX_DEPTH = 200;

/** Ends a walk through records that hold something else, such as a function or an object of a class. */
export class NotPlainData extends Error {}
