import type { Credentials } from '../http/client.ts';
import type { Network } from '../http/network.ts';
import type { SourceSite } from './source.ts';
import type { SourceExtension } from './source-rules.ts';

/** @internal A symbol, since a user's adapter may have a member `headers` of its own. */
export const SOURCE_HEADERS = Symbol.for('astro-gutenberg.headers');

/**
 * A source of content. Write one to read WordPress's records from anywhere, and give it as the option `source`.
 * @example
 * const notes: ContentAdapter = {
 *   name: 'notes',
 *   load: () => ({ entries: [{ title: 'Low tide', content: '<p>The causeway is open.</p>' }] }),
 * };
 * gutenberg({ source: notes });
 */
export interface ContentAdapter {
	/**
	 * Names the source in messages.
	 * @example
	 * gutenberg({ source: { name: 'notes', load: () => ({ entries: [] }) } });
	 */
	name: string;
	/**
	 * Says that the content can change with no file changing. `astro dev` then loads it again from time to time, and
	 * `astro-gutenberg changed` loads all of it to compare.
	 * @default false
	 * @example
	 * gutenberg({ source: { name: 'notes', isLive: true, load: () => ({ entries: [] }) } });
	 */
	isLive?: boolean;
	/**
	 * The address of a live site. Like the site's home, it may be on a private network, and `network: 'source'` allows
	 * it.
	 * @example
	 * gutenberg({ source: { name: 'notes', url: 'https://notes.example.com', load: () => ({ entries: [] }) } });
	 */
	url?: string;
	/**
	 * Returns the site's records, or a promise of them. A value of the wrong type stops the build with its place, such as
	 * `entries[3].date`.
	 * @example
	 * gutenberg({ source: { name: 'notes', load: () => ({ entries: [{ title: 'Hello', content: '<p>Hi</p>' }] }) } });
	 */
	load(context: AdapterContext): SourceSite | Promise<SourceSite>;
	/** @internal The option `headers` of a live site. It is a function, so that no copy or hash of the options has them. */
	[SOURCE_HEADERS]?(): Credentials;
	/** @internal Names what differs from the load that gave this to `onPulse`, in a few requests. */
	changesSince?(pulse: unknown, context: Pick<AdapterContext, 'network' | 'env'>): Promise<string[]>;
}

/**
 * What an adapter's `load` gets.
 * @example
 * import { readFile } from 'node:fs/promises';
 * import { resolve } from 'node:path';
 *
 * async function load({ root, watch }: AdapterContext): Promise<SourceSite> {
 *   const file = resolve(root, 'entries.json');
 *   watch(file);
 *   return { entries: JSON.parse(await readFile(file, 'utf8')) };
 * }
 */
export interface AdapterContext {
	/** The project's folder, for relative paths. */
	root: string;
	/** A folder for the adapter's own files, kept between builds. It may not exist yet. */
	cacheDir: string;
	/** The option `network`, which the adapter should obey. */
	network: Network;
	/** The option `avatars`. Only `'gravatar'` has a use for `avatarHash`. */
	avatars?: 'placeholder' | 'gravatar';
	/** The built-in extensions and the user's, whose `source` says what else to read. */
	extensions?: readonly SourceExtension[];
	/** The environment, with the project's `.env`. */
	env: Readonly<Record<string, string | undefined>>;
	/** Writes a line to the build's log. */
	info(message: string): void;
	/** Reports a warning, with a hint at the fix. It fails a `strict` build. */
	warn(message: string, hint?: string): void;
	/** Has `astro dev` load the source again when this file or folder changes. */
	watch(path: string): void;
	/** @internal In a build. It takes JSON for `changesSince`, which the adapter may add to until the build ends. */
	onPulse?(pulse: unknown): void;
	/** @internal Takes a digest of the site that `load` is about to give, which is the same only for an equal site. */
	onDigest?(digest: string): void;
}
