import { extendHead } from '../extensions/hooks.ts';
import type { Archive } from '../extensions/views.ts';
import { type KeyedTag, mergeTags, withoutKeysOf } from '../html/head.ts';
import type { PageRequest } from '../site/request.ts';
import type { Content, Engine } from './engine.ts';
import { forLanguage } from './for-language.ts';
import { withTranslations } from './language-tags.ts';
import type { PageFacts } from './meta-tags.ts';

/** A request's page, before a layout is put around it. It is plain JSON. */
export interface PageDocument {
	/** The body's stylesheets and scripts, then the tags that describe the page. */
	head: KeyedTag[];
	body: Content;
}

/**
 * Every page is made here: entries, archives, search and the 404. `described` are the page's `metaTags`.
 * `render` gives the request's template as `compile`
 * renders it, from the caller's cache where it can. `themeTags` are those of a theme's page, with its content's among them.
 */
export async function renderDocument(
	engine: Engine,
	request: PageRequest,
	facts: PageFacts & { archive?: Archive },
	described: readonly KeyedTag[],
	render: () => Promise<Content>,
	themeTags?: readonly KeyedTag[],
): Promise<PageDocument> {
	const { site, options } = forLanguage(engine, request.language);
	const body = await render();
	const ofTheme = themeTags && withoutKeysOf(facts.plugin?.tags ?? [], themeTags);
	// Nothing that a public page says of itself is true of a draft.
	const [earlier, later] = facts.isPreview ? [ofTheme, described] : [described, ofTheme];
	const head = earlier && later ? mergeTags(earlier, later) : [...body.head, ...described];
	// A draft's address is its key, which an extension's tracker would send on.
	const extensions = facts.isPreview ? [] : options.extensions;
	return {
		head: await extendHead(withTranslations(head, request, facts, site.settings), extensions, {
			request,
			entry: facts.entry,
			archive: facts.archive,
			site,
		}),
		body,
	};
}
