/** Lets the built-in extensions turn a plugin's saved markup into WordPress's own, before anything else reads it. */
import type { Diagnostic, Report } from '../errors/diagnostic.ts';
import { isCoreTag } from '../html/shortcodes.ts';
import { lazy, rememberedUpTo } from '../values/collections.ts';
import { observed, type SiteCall } from './content-inputs.ts';
import type { Post, Site } from './model.ts';
import { holdRawContent } from './raw-content.ts';

export interface RewriteContext {
	/** The entry whose content it is. `<Blocks markup>` may have none. */
	post: Post | undefined;
	/** For media, settings and the entry's meta. Its `content` of the same entry would never return. */
	site: Site;
	/** It is told on each page that shows the content. */
	report: Report;
	/** The time, in ISO 8601. With any other clock, a cached page would not follow it. */
	now(): string;
	/** Whether the user has an entry in `shortcodes` for this tag, which must then stay as it is. */
	hasOwnShortcode(tag: string): boolean;
	/** Whether the engine or an extension may run this tag. */
	isKnownShortcode(tag: string): boolean;
	/** Whether the user has a component for this block. */
	hasOwnBlock(name: string): boolean;
	/** The user wants shortcodes shown as text, with `unknownShortcodes: 'keep'`. */
	keepsShortcodes?: boolean;
}

/**
 * Gives the markup back, rewritten. It runs on every entry, so it starts with a quick test for its plugin's signs, and
 * a second run must change nothing. Classic content keeps its automatic paragraphs around the blocks that it gains.
 */
export type Rewrite = (markup: string, context: RewriteContext) => string;

export interface RewriteOptions {
	readonly extensions: readonly {
		source?: { rewrite?: Rewrite; rewriteFinished?(html: string): string };
		pluginShortcodes?: object;
	}[];
	readonly blocks?: readonly (string | { name: string; component?: unknown })[];
	readonly shortcodes?: object;
	readonly unknownShortcodes?: string;
}

/** The types whose content is CSS or JSON. */
const NOT_MARKUP = new Set(['custom_css', 'wp_global_styles']);

/** As `has_blocks`. One block anywhere turns automatic paragraphs off. */
export const hasSavedBlocks = (markup: string): boolean => markup.includes('<!-- wp:');

/** Marks the blocks as ones that classic content has gained. With a second space they parse, but are no saved blocks. */
export const asClassic = (markup: string): string => markup.replaceAll('<!-- wp:', '<!--  wp:');

const clock = (): string => new Date().toISOString();

export function rewriteMarkup(
	saved: string,
	{ extensions, shortcodes = {}, blocks = [], unknownShortcodes }: RewriteOptions,
	given: Pick<RewriteContext, 'post' | 'site' | 'report'> & Partial<Pick<RewriteContext, 'now'>>,
): string {
	const { post } = given;
	if (post && NOT_MARKUP.has(post.type)) return saved;
	if (post?.isRendered) return extensions.reduce((html, { source }) => source?.rewriteFinished?.(html) ?? html, saved);
	const context: RewriteContext = {
		now: clock,
		...given,
		hasOwnShortcode: (tag) => Object.hasOwn(shortcodes, tag),
		isKnownShortcode: (tag) => isCoreTag(tag) || extensions.some((it) => Object.hasOwn(it.pluginShortcodes ?? {}, tag)),
		hasOwnBlock: (name) => blocks.some((it) => typeof it === 'object' && it.name === name && Boolean(it.component)),
		keepsShortcodes: unknownShortcodes === 'keep',
	};
	let markup = holdRawContent(saved, shortcodes);
	let isClassic = false;
	for (const { source } of extensions) {
		const before = markup;
		markup = source?.rewrite?.(before, context) ?? before;
		isClassic ||= markup !== before && !hasSavedBlocks(before);
	}
	return isClassic ? asClassic(markup) : markup;
}

interface Rewritten {
	markup: string;
	diagnostics: Diagnostic[];
	inputs: SiteCall[] | undefined;
}

/** A page asks for its entry's content several times, and a large site's content does not fit in memory. */
const REMEMBERED = 64;

export function createContent(
	savedContent: (id: number) => string,
	options: RewriteOptions,
	site: () => Site,
): Pick<Site, 'content' | 'contentDiagnostics' | 'contentInputs'> {
	const recent = new Map<number, Rewritten>();
	/** The inputs of each rewriting that is under way, since one may ask for another entry's content. */
	const running: SiteCall[][] = [];
	const asked = lazy(() => observed(site(), (call) => running.at(-1)?.push(call)));
	function rewritten(id: number): Rewritten {
		const diagnostics: Diagnostic[] = [];
		const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
		const inputs: SiteCall[] = [['contentDigest', id]];
		let isTimed = false;
		const now = (): string => {
			isTimed = true;
			return clock();
		};
		running.push(inputs);
		try {
			const markup = rewriteMarkup(savedContent(id), options, { post: asked().post(id), site: asked(), report, now });
			return { markup, diagnostics, inputs: isTimed ? undefined : inputs };
		} finally {
			running.pop();
		}
	}
	return {
		content: (id) => rememberedUpTo(REMEMBERED, recent, id, rewritten).markup,
		contentDiagnostics: (id) => rememberedUpTo(REMEMBERED, recent, id, rewritten).diagnostics,
		contentInputs: (id) => rememberedUpTo(REMEMBERED, recent, id, rewritten).inputs,
	};
}
