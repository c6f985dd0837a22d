import type { Registry } from './blocks/block-type.ts';
import { renderers } from './core-blocks/renderers.ts';
import { createFeedReader } from './core-blocks/rss/feeds.ts';
import type { Environment } from './environment.ts';
import { createImages, type Images } from './optimize/images/index.ts';
import { createOptimizer, type Heading, type Optimizer } from './optimize/index.ts';
import type { EngineOptions } from './options.ts';
import { SourceAnswers } from './references/source-answers.ts';
import { element } from './render/html.ts';
import { type PageServices, PageState, type Place } from './render/page-state.ts';
import { type Segment, toSegments } from './render/segments.ts';
import { contentClasses } from './render/supports/index.ts';
import type { BlockCount } from './report/block-usage.ts';
import type { Diagnostic } from './report/diagnostic.ts';
import type { Post } from './site/model.ts';
import type { SourceTheme } from './site/source.ts';
import { loadTheme } from './styles/theme.ts';

/** One page of content, finished. It is plain JSON. */
export interface Compiled {
	/** The `<link>`, `<style>` and `<script>` tags that the content needs. */
	head: string;
	/** Hidden SVG filters that the content's CSS refers to. They go after the element that holds it. */
	foot: string;
	/** The classes of the element that holds the content. */
	classes: string;
	segments: Segment[];
	headings: Heading[];
	/** The number of pages of each paged list in the content. */
	lists: Record<string, number>;
	assets: string[];
	blocks: BlockCount[];
	diagnostics: Diagnostic[];
}

export interface Engine extends PageServices {
	readonly images: Images;
	readonly optimizer: Optimizer;
}

export async function createEngine(
	environment: Environment,
	options: EngineOptions,
	registry: Registry,
	sourceTheme?: SourceTheme,
): Promise<Engine> {
	const theme = await loadTheme(environment, options, registry, sourceTheme);
	const images = createImages(environment, options);
	return {
		site: environment.site,
		assets: environment.assets,
		hasSearch: environment.hasSearch,
		options,
		registry,
		theme,
		renderers: new Map(renderers.map((renderer) => [renderer.name, renderer])),
		readFeed: createFeedReader(environment),
		images,
		optimizer: createOptimizer(environment, options, images),
	};
}

/** Markup as HTML that no pass has seen yet, and what rendering it asked for. `post` is the entry whose page it is. */
export async function renderPage(
	services: PageServices,
	markup: string,
	post?: Post,
	place?: Place,
): Promise<{ page: PageState; classes: string; rendered: string }> {
	const answers = new SourceAnswers(post);
	const { page, classes, html } = await answers.complete(() => {
		const page = new PageState(services, post, place, answers);
		const classes = contentClasses(page);
		return { page, classes, html: page.unlessInside(`content:${post?.id}`, () => page.renderContent(markup, post)) };
	});
	return { page, classes, rendered: await page.fillIn(html ?? '') };
}

/** Takes markup through every stage. */
export async function compile(engine: Engine, markup: string, post?: Post, place?: Place): Promise<Compiled> {
	const { page, classes, rendered } = await renderPage(engine, markup, post, place);
	const { html, headings } = await engine.optimizer.html(rendered, page);
	const calls = await page.componentCalls();
	for (const call of calls) call.props = await engine.optimizer.props(call.props, call.component, page);
	const scripts = [...page.scriptUrls.values()].map((src) => element('script', { type: 'module', src }));
	return {
		head: (await page.styles.toHtml((css) => engine.optimizer.css(css, page))) + scripts.join(''),
		foot: page.styles.filters,
		classes,
		segments: toSegments(html, calls),
		headings,
		lists: Object.fromEntries(page.lists),
		assets: [...page.assetNames],
		blocks: page.usage.list(),
		diagnostics: page.diagnostics,
	};
}
