import type { Environment } from '../environment.ts';
import type { EngineOptions } from '../options.ts';
import type { ComponentProps, Page } from '../render/page.ts';
import type { Images } from './images/index.ts';

export interface Heading {
	depth: number;
	text: string;
	/** The heading's `id`, or empty if it has none. */
	slug: string;
}

export interface Optimizer {
	/** Parses a page's HTML once, and runs every pass on that tree. */
	html(html: string, page: Page): Promise<{ html: string; headings: Heading[] }>;
	css(css: string, page: Page): Promise<string>;
	props(props: ComponentProps, component: string, page: Page): Promise<ComponentProps>;
}

export function createOptimizer(_environment: Environment, _options: EngineOptions, images: Images): Optimizer {
	return { html: async (html) => ({ html, headings: [] }), css: images.css, props: images.props };
}
