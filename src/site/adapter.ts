import type { Network } from '../http/network.ts';
import type { SourceSite } from './source.ts';
import type { SourceExtension } from './source-rules.ts';

/** A source of content. */
export interface ContentAdapter {
	/** Names the source in messages. */
	name: string;
	/** The content can change with no file changing, so `astro dev` loads it again from time to time. */
	isLive?: boolean;
	/** The address of a live site. Like the site's home, it may be private, and `network: 'source'` allows it. */
	url?: string;
	load(context: AdapterContext): SourceSite | Promise<SourceSite>;
	/** @internal Names what differs from the load that gave this to `onPulse`, in a few requests. */
	changesSince?(pulse: unknown, context: Pick<AdapterContext, 'network' | 'env'>): Promise<string[]>;
}

export interface AdapterContext {
	/** The project's folder, for relative paths. */
	root: string;
	/** A folder for the adapter's own files, kept between builds. It may not exist yet. */
	cacheDir: string;
	network: Network;
	/** The option `avatars`. Only `'gravatar'` has a use for `avatarHash`. */
	avatars?: 'placeholder' | 'gravatar';
	/** The built-in extensions and the user's, whose `source` says what else to read. */
	extensions?: readonly SourceExtension[];
	/** The environment, with the project's `.env`. */
	env: Readonly<Record<string, string | undefined>>;
	info(message: string): void;
	warn(message: string, hint?: string): void;
	/** Has `astro dev` load the source again when this file or folder changes. */
	watch(path: string): void;
	/** @internal In a build. It takes JSON for `changesSince`, which the adapter may add to until the build ends. */
	onPulse?(pulse: unknown): void;
	/** @internal Takes a digest of the site that `load` is about to give, which is the same only for an equal site. */
	onDigest?(digest: string): void;
}
