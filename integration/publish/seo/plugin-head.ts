/** What an SEO plugin says of one of our pages, with the new site's URLs. It is cached as a rendering is. */

import { parseMarkup } from '../../../src/blocks/parse.ts';
import { markVolatile } from '../../../src/cache/inputs.ts';
import { forLanguage } from '../../../src/engine/for-language.ts';
import { createPage, type PageState } from '../../../src/engine/page-state.ts';
import { blockFacts, blockReaders, blockThings } from '../../../src/engine/seo/block-schema.ts';
import { headTags, type PluginHead } from '../../../src/engine/seo/head-tags.ts';
import { savedFields, savedHead } from '../../../src/engine/seo/saved-head.ts';
import { subjectOf } from '../../../src/engine/seo/subject.ts';
import { summaryText } from '../../../src/render/shortcodes/summary.ts';
import { dateReader } from '../../../src/site/dates.ts';
import { savedPlugins } from '../../../src/site/seo/fields.ts';
import { editTexts, type PageHead } from '../../../src/site/seo/head.ts';
import { remembered } from '../../../src/values/collections.ts';
import { hashOf } from '../../../src/values/hash.ts';
import { createProgress } from '../../../src/values/progress.ts';
import type { Entries } from '../entries.ts';
import { forEachPost } from '../for-each-post.ts';
import { NOT_FOUND, type Planned, requestOf } from '../planned.ts';
import type { OpenSite } from '../project.ts';
import type { CachedRendering } from '../render-cache.ts';
import { liveHead } from './live-head.ts';
import { moveHead } from './move-head.ts';
import { nameOf } from './titles.ts';

type CachedHead = CachedRendering<null>;

/** What a saved head needs that the site's records do not tell. */
interface Known {
	plugins: string[];
	name: string;
	excerpt: string;
	total: number;
	hasBlocks: boolean;
}

async function knownOf(open: OpenSite, entries: Entries, planned: Planned): Promise<Known | undefined> {
	const { seo } = open.source;
	const pages = planned.kind === 'entry' ? (await entries.pages(planned.object)).meta : undefined;
	const hasBlocks = Boolean(pages?.hasSchemaBlocks) && planned.page === 1;
	if (seo?.kind !== 'saved' && !hasBlocks) return undefined;
	const { post } = subjectOf(planned, open.engine.site);
	return {
		plugins: seo?.kind === 'saved' ? seo.plugins : [],
		name: nameOf(open, planned),
		excerpt: post ? entries.readSummary(await entries.summary(post)).excerpt : '',
		total: planned.kind === 'archive' ? planned.total : (pages?.parts ?? 1),
		hasBlocks,
	};
}

function headFromFields(open: OpenSite, planned: Planned, known: Known, page: PageState): PageHead {
	const { request } = page;
	const { site, options, registry } = forLanguage(open.engine, request.language);
	const subject = subjectOf(planned, site);
	const blocks = known.hasBlocks && subject.post ? parseMarkup(site.content(subject.post.id), registry) : [];
	const place = { url: site.url(request.path), title: known.name, site };
	const things = blocks.length > 0 ? blockThings(blockFacts(blocks, blockReaders(options.extensions)), place) : [];
	const found = savedFields(subject, savedPlugins(known.plugins, options.extensions), site);
	if (!found)
		return { meta: [], schema: [], addedSchema: things.map((it) => ({ '@context': 'https://schema.org', ...it })) };
	return savedHead({
		post: subject.post,
		term: subject.term,
		author: subject.author,
		saved: found.saved,
		fields: found.fields,
		name: known.name,
		excerpt: known.excerpt,
		total: known.total,
		site,
		options,
		request,
		things,
		hasArticle: options.formats.some((format) => format.name === 'jsonld'),
		now() {
			markVolatile();
			return dateReader(site.settings.timeZone)(undefined, new Date().toISOString().slice(0, 19)) ?? '';
		},
		onUnknown: (variable) =>
			page.report({
				code: 'seo-variable',
				subject: variable,
				message: `Only WordPress can fill in the SEO variable ${variable}, so it is left out.`,
				hint: 'Write its value in the field, or build from the live site.',
			}),
	});
}

/** A description that is left empty gives way to the page's own. */
function withoutShortcodes(head: PageHead, page: PageState): PageHead {
	const clean = (text: string, name = ''): string | undefined =>
		/description$/i.test(name) ? summaryText(text, page) || undefined : text;
	const meta: PageHead['meta'] = [];
	for (const [name, content] of head.meta) {
		const text = clean(content, name);
		if (text !== undefined) meta.push([name, text]);
	}
	return { ...editTexts(head, clean), meta };
}

async function keep(open: OpenSite, entries: Entries, planned: Planned): Promise<CachedHead | undefined> {
	const { engine, source } = open;
	const given = source.publicSite ? await liveHead(open, planned) : await knownOf(open, entries, planned);
	if (!given) return undefined;
	return entries.cache.keep(`seo ${planned.path} ${hashOf(JSON.stringify(given), 16)}`, planned.path, async () => {
		// Asking for the entry again records it among what this read.
		const object = planned.kind === 'entry' ? engine.site.post(planned.object.id) : undefined;
		const page = createPage(
			engine,
			requestOf(planned.kind === 'entry' && object ? { ...planned, object } : planned, engine.site),
		);
		const written = 'meta' in given ? given : headFromFields(open, planned, given, page);
		const head = await moveHead(withoutShortcodes(written, page), open, page);
		const value: PluginHead = { title: head.title, tags: headTags(head) };
		return { meta: null, values: [value], assets: [...page.assets.names], diagnostics: page.diagnostics };
	});
}

const kept = new WeakMap<Entries, Map<string, Promise<CachedHead | undefined>>>();

/** Its one value is the `PluginHead`. There is none where no plugin says anything. */
export function pluginHead(open: OpenSite, entries: Entries, planned: Planned): Promise<CachedHead | undefined> {
	if (!open.source.seo) return keep(open, entries, planned);
	const heads = remembered(kept, entries, () => new Map());
	// The page that the list of posts stands on has one path as an entry and as an archive.
	return remembered(heads, `${planned.kind} ${planned.path}`, () => keep(open, entries, planned));
}

/** Astro writes one page at a time, so a build first asks for all heads, several at once. */
export async function prepareHeads(open: OpenSite, entries: Entries, pages: readonly Planned[]): Promise<void> {
	if (!open.source.seo || open.project.isDev) return;
	const progress = createProgress('Describing', 10_000, open.project.info);
	let done = 0;
	await forEachPost([...pages, NOT_FOUND], async (planned) => {
		await pluginHead(open, entries, planned);
		progress('pages', ++done, pages.length + 1);
	});
}
