import type { Assets } from '../assets.ts';
import type { AnyBlock } from '../blocks/block.ts';
import type { Registry } from '../blocks/block-type.ts';
import { parseMarkup } from '../blocks/parse.ts';
import type { FeedReader } from '../core-blocks/rss/feeds.ts';
import type { EngineOptions } from '../options.ts';
import { expandReferences } from '../references/index.ts';
import { SourceAnswers } from '../references/source-answers.ts';
import { recoverBlocks } from '../rendered/recover.ts';
import { BlockUsage } from '../report/block-usage.ts';
import type { Diagnostic } from '../report/diagnostic.ts';
import type { Post, Site } from '../site/model.ts';
import type { PageStyles } from '../styles/page-styles.ts';
import type { Theme } from '../styles/theme.ts';
import { LoopBudget } from './loop-budget.ts';
import { marker, markerPattern } from './markers.ts';
import type { BlockContext, ComponentProps, Page } from './page.ts';
import { type BlockRun, renderBlocks } from './render-blocks.ts';
import type { Renderer } from './renderer.ts';
import type { ComponentCall } from './segments.ts';
import { filterContent } from './text/content.ts';

/** What all pages of a site share. */
export interface PageServices {
	readonly site: Site;
	readonly options: EngineOptions;
	readonly registry: Registry;
	readonly theme: Theme;
	readonly assets: Assets;
	readonly hasSearch: boolean;
	readonly readFeed: FeedReader;
	readonly renderers: ReadonlyMap<string, Renderer>;
	readonly wrapBlock?: BlockRun['wrapBlock'];
}

/** One later page of a list in an entry's content. */
export interface ListPage {
	key: string;
	number: number;
}

/** Which of an entry's pages is rendered. */
export interface Place {
	/** The path of the part between page breaks. The default is the entry's. */
	partPath?: string;
	list?: ListPage;
}

export function listPagePath(path: string, { key, number }: ListPage): string {
	return number > 1 ? `${path.replace(/\/$/, '')}/${key}/${number}/` : path;
}

/** Collects what rendering one page asks for, beside its HTML. */
export class PageState implements Page {
	readonly site: Site;
	readonly options: EngineOptions;
	readonly registry: Registry;
	readonly theme: Theme;
	readonly post: Post | undefined;
	readonly path: string;
	readonly hasSearch: boolean;
	readonly styles: PageStyles;
	readonly readFeed: FeedReader;
	readonly answers: SourceAnswers;

	readonly loops = new LoopBudget();
	readonly diagnostics: Diagnostic[] = [];
	readonly usage = new BlockUsage(this);
	readonly assetNames = new Set<string>();
	readonly scriptUrls = new Map<string, string>();
	/** The number of pages of each list. */
	readonly lists = new Map<string, number>();

	readonly #assets: Assets;
	readonly #run: BlockRun;
	readonly #place: Place;
	readonly #counts = new Map<string, number>();
	readonly #underWay = new Set<string>();
	readonly #later: Promise<string>[] = [];
	readonly #calls: { component: string; props: ComponentProps | Promise<ComponentProps> }[] = [];

	constructor(services: PageServices, post?: Post, place: Place = {}, answers = new SourceAnswers(post)) {
		this.answers = answers;
		this.site = services.site;
		this.options = services.options;
		this.registry = services.registry;
		this.theme = services.theme;
		this.readFeed = services.readFeed;
		this.post = post;
		this.path = post?.path ?? '/';
		this.hasSearch = services.hasSearch;
		this.#assets = services.assets;
		this.#place = place;
		this.#run = {
			page: this,
			renderers: services.renderers,
			wrapBlock: services.wrapBlock,
			onBlock: (scope, how) => this.usage.add(scope, how),
		};
		this.styles = services.theme.createPageStyles(this);
	}

	readonly report = (diagnostic: Diagnostic): void => {
		this.diagnostics.push(diagnostic);
	};

	parse(markup: string, owner?: Post): readonly AnyBlock[] {
		const blocks = owner?.isRendered ? recoverBlocks(markup, this.registry) : parseMarkup(markup, this.registry);
		return expandReferences(blocks, owner, this);
	}

	render(blocks: readonly AnyBlock[], context: BlockContext): string {
		return renderBlocks(this.#run, blocks, context);
	}

	renderContent(markup: string, owner: Post | undefined, context?: BlockContext): string {
		const all = { ...context, ...(owner && { postId: owner.id, postType: owner.type }) };
		return filterContent(markup, owner, this, (blocks) => this.render(blocks, all));
	}

	unlessInside(key: string, render: () => string): string | undefined {
		if (this.#underWay.has(key)) return undefined;
		this.#underWay.add(key);
		try {
			return render();
		} finally {
			this.#underWay.delete(key);
		}
	}

	count(prefix: string): number {
		const count = (this.#counts.get(prefix) ?? 0) + 1;
		this.#counts.set(prefix, count);
		return count;
	}

	later(html: Promise<string>): string {
		return marker('later', this.#later.push(awaitedLater(html)) - 1);
	}

	component(key: string, props: ComponentProps | Promise<ComponentProps>, childrenHtml = ''): string {
		this.styles.useComponents();
		const index = this.#calls.push({ component: key, props: awaitedLater(Promise.resolve(props)) }) - 1;
		return marker('open', index) + childrenHtml + marker('close', index);
	}

	useScript(name: string, source: string): void {
		if (!this.scriptUrls.has(name)) this.scriptUrls.set(name, this.addAsset(`${name}.js`, source));
	}

	useAsset(name: string): string {
		this.assetNames.add(name);
		return this.#assets.url(name);
	}

	addAsset(name: string, contents: string | Uint8Array): string {
		return this.useAsset(this.#assets.add(name, contents));
	}

	paginate(key: string, total: number): ReturnType<Page['paginate']> {
		this.lists.set(key, Math.max(total, this.lists.get(key) ?? 1));
		const { partPath = this.path, list } = this.#place;
		return {
			current: list?.key === key ? list.number : 1,
			urlOf: (number) => this.site.url(listPagePath(partPath, { key, number })),
		};
	}

	/** Puts the HTML that was waited for in its places. It may have such places itself. */
	async fillIn(html: string): Promise<string> {
		let filled = html;
		for (let done = 0; done < this.#later.length; ) {
			done = this.#later.length;
			const pieces = await Promise.all(this.#later);
			const fill = (text: string): string =>
				text.replace(markerPattern(), (whole, kind: string, index: string) => {
					const piece = kind === 'later' ? pieces[Number(index)] : undefined;
					return piece === undefined ? whole : fill(piece);
				});
			filled = fill(filled);
		}
		return filled;
	}

	componentCalls(): Promise<ComponentCall[]> {
		return Promise.all(this.#calls.map(async ({ component, props }) => ({ component, props: await props })));
	}
}

/** Keeps Node from ending the process over a rejection that comes before the page awaits it. */
function awaitedLater<Value>(promise: Promise<Value>): Promise<Value> {
	promise.catch(() => {});
	return promise;
}
