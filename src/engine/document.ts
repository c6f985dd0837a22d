import { extendHead } from '../extensions/hooks.ts';
import type { KeyedTag } from '../html/head.ts';
import { keyedTag } from '../html/head.ts';
import type { PageRequest } from '../site/request.ts';
import type { Content, Engine } from './engine.ts';
import type { PageFacts } from './meta-tags.ts';
import { metaTags } from './meta-tags.ts';

/** A request's page, before a layout is put around it. It is plain JSON. */
export interface PageDocument {
	/** The body's stylesheets and scripts, then the tags that describe the page. */
	head: KeyedTag[];
	body: Content;
}

/** What a request's page is made from. The site's cache stands between it and the engine. */
export interface DocumentSource {
	facts: PageFacts;
	/** A draft, which has nothing for search engines, for sharing or for trackers. */
	isPreview?: boolean;
	/** The request's template, as `compile` renders it. */
	body(request: PageRequest): Promise<Content>;
}

/** Every page is made here: entries, archives, search and the 404. */
export async function renderDocument(
	engine: Engine,
	request: PageRequest,
	source: DocumentSource,
): Promise<PageDocument> {
	const body = await source.body(request);
	if (source.isPreview)
		return { head: [...body.head, keyedTag('meta', { name: 'robots', content: 'noindex, nofollow' })], body };
	const { site, options } = engine;
	const { entry, archive } = source.facts;
	const head = [...body.head, ...metaTags(request, source.facts, site.settings)];
	return { head: await extendHead(head, options.extensions, { request, entry, archive, site }), body };
}
