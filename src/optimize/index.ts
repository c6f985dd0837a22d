import type { Root } from 'hast';
import { elementsOf } from '../html/nodes.ts';
import { serializeHtml } from '../html/serialize.ts';
import type { ComponentProps } from '../render/segments.ts';
import { parseWithTrust } from '../render/trust.ts';
import type { Environment } from '../site/environment.ts';
import { withTrails } from './breadcrumbs.ts';
import { mayBeEmbed } from './embeds/find.ts';
import { createEmbeds } from './embeds/index.ts';
import { createForms } from './forms/index.ts';
import { addHeadingIds, type OtherIds } from './heading-ids.ts';
import { componentHeadings, type Heading, headingsOf } from './headings.ts';
import { hostStyles } from './hosted-styles.ts';
import type { Images } from './images/index.ts';
import { createLinks } from './links.ts';
import type { OptimizePage } from './page.ts';
import { withPlainText } from './plain-text-props.ts';
import { sanitizePage, sanitizeProps } from './sanitize/index.ts';
import { createUrlsInData } from './urls-in-data.ts';
import { removeWithdrawnItems } from './withdrawn-items.ts';

/** A pass that runs after the built-in ones. */
export type TreePass = (tree: Root, page: OptimizePage) => Promise<Root>;

export type Optimizer = ReturnType<typeof createOptimizer>;

export function createOptimizer(
	environment: Environment,
	options: OptimizePage['options'],
	images: Images,
	added: readonly TreePass[],
) {
	const embeds = createEmbeds(environment, images);
	const forms = createForms(environment, options);
	const links = createLinks(environment);
	const urlsInData = createUrlsInData(environment, links, images);

	/** What a site's own theme wrote `isTrusted`. */
	async function toTree(given: string, page: OptimizePage, isTrusted = false): Promise<Root> {
		const html = isTrusted ? given : await withTrails(given, page, environment);
		const { tree, trusted } = parseWithTrust(html);
		const parsed = elementsOf(tree);
		removeWithdrawnItems(tree, parsed, page.site);
		// Embeds come first, so that what providers sent is sanitised too.
		if (parsed.some(mayBeEmbed)) await embeds(tree, page, trusted);
		if (options.sanitize && !isTrusted) sanitizePage(tree, page, trusted);
		// Forms come after the sanitiser, which takes out the marks that only this pass may give.
		const sent = forms(tree, parsed, page);
		// Links come before images, because a link to an attachment's page becomes one to a file that is then copied.
		links.tree(tree, page, sent);
		await images.tree(tree, page);
		// The images pass has taken the attributes of lazy loaders. A theme's own data was moved with its files.
		if (!isTrusted) await urlsInData.tree(tree, page, sent);
		return tree;
	}

	return {
		/** Runs the built-in passes only. Rehype plugins are written for whole content, and a template comes in pieces. */
		toTree,
		/** Parses a page's HTML once, and runs every pass on that tree. Feeds and other formats have none of its CSS. */
		async html(
			html: string,
			page: OptimizePage,
			isForPage = false,
			otherIds?: OtherIds,
		): Promise<{ html: string; headings: Heading[] }> {
			let tree = await toTree(html, page);
			const components = otherIds && (await componentHeadings(page));
			// Before the user's plugins, so that one can link each heading to itself.
			if (components) addHeadingIds(tree, components, otherIds, environment.isThemed === true);
			for (const pass of added) tree = await pass(tree, page);
			if (isForPage) hostStyles(tree, page.styles, false);
			return { html: serializeHtml(tree), headings: headingsOf(tree, components) };
		},
		css: images.css,
		async props(props: ComponentProps, component: string, page: OptimizePage): Promise<ComponentProps> {
			const safe = options.sanitize ? sanitizeProps(props, component, page) : props;
			const moved = await images.props(links.props(safe, component, page), component, page);
			const done = await urlsInData.props(moved, component, page);
			return page.wrapBlock ? done : withPlainText(done, page.registry.get(component));
		},
	};
}
