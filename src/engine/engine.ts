import type { Registry } from '../blocks/block-type.ts';
import { markVolatile } from '../cache/inputs.ts';
import { renderers as coreRenderers } from '../core-blocks/definitions.ts';
import { legacyWidgetWith } from '../core-blocks/legacy-widget/index.ts';
import { pluginTools } from '../core-blocks/plugin-tools.ts';
import { contentClasses } from '../core-blocks/post-content/index.ts';
import type { Diagnostic } from '../errors/diagnostic.ts';
import { callExtension } from '../extensions/resolve.ts';
import type { KeyedTag } from '../html/head.ts';
import { keyedTag } from '../html/head.ts';
import type { OtherIds } from '../optimize/heading-ids.ts';
import type { Heading } from '../optimize/headings.ts';
import { createImages, type Images } from '../optimize/images/index.ts';
import type { TreePass } from '../optimize/index.ts';
import { createOptimizer, type Optimizer } from '../optimize/index.ts';
import { createRehype } from '../optimize/rehype.ts';
import { SourceAnswers } from '../references/source-answers.ts';
import type { BlockCount } from '../render/block-usage.ts';
import { type Segment, toSegments } from '../render/segments.ts';
import type { Question } from '../site/conditions.ts';
import type { Environment } from '../site/environment.ts';
import type { PageRequest } from '../site/request.ts';
import { markupRequest } from '../site/request.ts';
import { rewriteMarkup } from '../site/rewrite.ts';
import type { SourceTheme } from '../site/source.ts';
import { loadTheme } from '../theme/theme.ts';
import { languageAttributes, loadLanguages } from './for-language.ts';
import { idsAround } from './heading-ids.ts';
import type { EngineOptions } from './options.ts';
import { createPage, type PageServices, type PageSetting, type PageState } from './page-state.ts';

/** What a page needs of rendered content. It is plain JSON. */
export interface Content {
	/** The stylesheets and scripts that it needs. */
	head: KeyedTag[];
	/** Hidden SVG filters that its CSS refers to. They go after the element that holds it. */
	foot: KeyedTag[];
	/** The classes of that element. */
	classes: string;
	/** Its attributes, where they differ from the site's. */
	language?: { lang: string; dir?: string };
	segments: Segment[];
	/** Its CSS reaches only into an element that is marked as its holder. */
	isConfined?: true;
}

/** Content, with all that was learned while it was rendered. */
export interface Compiled extends Content {
	headings: Heading[];
	/** The number of pages of each paged list in the content. */
	lists: Record<string, number>;
	assets: string[];
	blocks: BlockCount[];
	/** What it read of the request. */
	asked: Question[];
	diagnostics: Diagnostic[];
}

export interface Engine extends PageServices {
	readonly images: Images;
	readonly optimizer: Optimizer;
}

/** Each extension's rehype plugins, then the user's, which have no key and so keep every page out of the cache. */
function rehypePasses({ extensions, rehypePlugins: own }: EngineOptions): TreePass[] {
	const passes = extensions.flatMap((extension): TreePass | [] => {
		const run = extension.rehypePlugins?.length ? createRehype([...extension.rehypePlugins]) : undefined;
		return run ? (tree, page) => callExtension(extension, 'rehypePlugins', () => run(tree, page)) : [];
	});
	return own.length > 0 ? [...passes, createRehype([...own, () => markVolatile])] : passes;
}

export async function createEngine(
	environment: Environment,
	options: EngineOptions,
	registry: Registry,
	sourceTheme?: SourceTheme,
): Promise<Engine> {
	const theme = await loadTheme(environment, options, registry, sourceTheme);
	const images = createImages(environment, options, theme.fileAt);
	const widgets = new Map(options.extensions.flatMap((it) => Object.entries(it.widgets?.(pluginTools) ?? {})));
	const renderers = [
		...coreRenderers,
		legacyWidgetWith(widgets),
		...options.extensions.flatMap((it) => it.renderers?.(pluginTools, environment, options) ?? []),
	];
	for (const renderer of renderers) renderer.setUp?.(environment);
	return {
		site: environment.site,
		assets: environment.assets,
		hasSearch: environment.hasSearch,
		isLive: environment.sourceUrl !== undefined,
		options,
		registry,
		theme,
		languages: await loadLanguages(environment, options, theme, (own) =>
			loadTheme(own, options, registry, sourceTheme),
		),
		renderers: new Map(renderers.map((renderer) => [renderer.name, renderer])),
		images,
		optimizer: createOptimizer(environment, options, images, rehypePasses(options)),
	};
}

/** Markup as HTML that no pass has seen yet, and the page with all that rendering it asked for. */
export async function renderPage(
	services: PageServices,
	markup: string,
	request = markupRequest(services.site),
	setting: PageSetting = {},
): Promise<{ page: PageState; classes: string; rendered: string }> {
	const post = setting.owner ?? (request.kind === 'entry' ? request.object : undefined);
	const answers = new SourceAnswers(post);
	const { page, classes, html } = await answers.complete(() => {
		const page = createPage(services, request, answers, setting);
		const { site, options, report } = page;
		// An entry's own content comes rewritten from the site.
		const isOwn = post !== undefined && markup === site.content(post.id);
		// Markup that a user renders for an entry is as the editor saves it, also where that entry is finished HTML.
		const isForeign = post?.isRendered && !site.content(post.id).includes(markup);
		const owner = isForeign ? { ...post, isRendered: false } : post;
		const saved = isOwn ? markup : rewriteMarkup(markup, options, { post: owner, site, report });
		const render = (): string => page.content.renderContent(saved, owner);
		return { page, classes: contentClasses(page), html: page.content.unlessInside(`content:${post?.id}`, render) };
	});
	return { page, classes, rendered: await page.placeholders.fillIn(html ?? '') };
}

/** Runs the passes on rendered HTML and on its components' props. */
export async function optimizePage(
	{ optimizer }: Engine,
	rendered: string,
	page: PageState,
	isForPage = false,
	otherIds?: OtherIds,
): Promise<{ segments: Segment[]; headings: Heading[]; hasComponents: boolean }> {
	const { html, headings } = await optimizer.html(rendered, page, isForPage, otherIds);
	const calls = await page.placeholders.componentCalls();
	for (const call of calls) call.props = await optimizer.props(call.props, call.component, page);
	return { segments: toSegments(html, calls), headings, hasComponents: calls.length > 0 };
}

/** The stylesheets and scripts that a rendering has asked for. */
export async function headOf({ optimizer }: Engine, page: PageState, hasComponents: boolean): Promise<KeyedTag[]> {
	const styles = await page.styles.toTags((css) => optimizer.css(css, page), hasComponents);
	return [...styles, ...Array.from(page.assets.scripts.values(), (src) => keyedTag('script', { type: 'module', src }))];
}

/** Takes content through every stage, as the page of a request shows it. */
export async function compile(
	engine: Engine,
	markup: string,
	request: PageRequest,
	setting?: PageSetting,
): Promise<Compiled> {
	const { page, classes, rendered } = await renderPage(engine, markup, request, setting);
	const otherIds = engine.options.headingIds ? () => idsAround(markup, page, setting?.earlierSlugs) : undefined;
	const { segments, headings, hasComponents } = await optimizePage(engine, rendered, page, true, otherIds);
	return {
		head: await headOf(engine, page, hasComponents),
		foot: page.styles.filters,
		classes,
		language: languageAttributes(page.site),
		segments,
		...(page.styles.isConfined && { isConfined: true }),
		headings,
		lists: Object.fromEntries(page.loops.totals),
		assets: [...page.assets.names],
		blocks: page.usage.list(),
		asked: [...page.asked].filter((question) => question !== 'post'),
		diagnostics: page.diagnostics,
	};
}
