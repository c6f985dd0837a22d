import type { Report } from '../errors/diagnostic.ts';
import type { SiteOptions } from './options.ts';
import type { SourceSite } from './source.ts';

export interface AmendContext {
	/** The project's folder. */
	root: string;
	options: SiteOptions;
	report: Report;
	/** Has `astro dev` load the source again when this file changes. */
	watch(path: string): void;
}

/** What a plugin makes of a source. Its members take the place of the source's. */
export interface Amendment extends Partial<SourceSite> {
	/** For the report, in a sentence or two: what became of the plugin. */
	outcome: string;
	/** JSON by key, for `site.extensionData`. A page is rendered again when a value that it read changes. */
	data?: Record<string, unknown>;
}

/** Gives nothing where the source shows no sign of the plugin. It must leave the source's own records as they are. */
export type Amend = (
	source: SourceSite,
	context: AmendContext,
) => Amendment | undefined | Promise<Amendment | undefined>;

/** A plugin that the source showed, and what became of it. */
export interface SeenPlugin {
	title: string;
	outcome: string;
}
