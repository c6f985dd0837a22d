import type { Content } from '../../src/engine/engine.ts';
import type { Image } from '../../src/optimize/images/index.ts';
import { answerUnderPolicy } from './csp/answers.ts';
import type { ThemedPage } from './frames/frames.ts';
import type { Publication } from './publication.ts';
import type { Queries } from './queries/answers.ts';
import type { Chrome, FinishedPage, PageData } from './types.ts';

/** What routes and components ask of the integration. Only plain data goes in and out, so it works across threads. */
export interface Host extends Queries {
	routes(): Promise<{ route: string; cacheKey?: string }[]>;
	/** `null`, and a route that has no page, give the 404. */
	page(route: string | null): Promise<PageData>;
	/** With `isForUser`, it is their code that asks, and may show any of it. */
	chrome(language?: string, isForUser?: boolean): Promise<Chrome>;
	/** The page of an entry at one of its paths, else its whole content. */
	content(id: number, path?: string): Promise<Content>;
	/** An entry's whole content, with the saved HTML of blocks in place of their components. */
	staticContent(id: number): Promise<Content>;
	markup(markup: string, id?: number): Promise<Content>;
	/** The theme's frame for the user's own page at this URL's path. */
	around(pathname: string, title: string): Promise<ThemedPage>;
	part(slug: string, pathname: string): Promise<Content>;
	image(source: number | string): Promise<Image | undefined>;
}

/** A draft's page, one of its files on disk, or why the link shows neither. */
export type Previewed = { page: PageData } | { file: string } | { status: number; text: string };

export interface Requests extends Host {
	/** As `page`, but finished where Astro has nothing to add. */
	pageToWrite(route: string): Promise<PageData | FinishedPage>;
	/** `link` is the path of the request. */
	preview(link: string, wanted: { page?: string; file?: string }): Promise<Previewed>;
	/** In an incremental build, an ending for the `cacheKey` of each of the user's pages. `digest` stands for its props. */
	keys(pages: { route: string; digest: string }[]): Promise<string[]>;
}

export type Answer<Method extends keyof Requests> = Awaited<ReturnType<Requests[Method]>>;

export interface Call<Method extends keyof Requests = keyof Host> {
	method: Method;
	input: Parameters<Requests[Method]>;
	/** Of the page whose component asks. */
	pathname?: string;
	search?: string;
	/** In an incremental build: the path of the page that is being written, or `null` in a route's `getStaticPaths`. */
	page?: string | null;
}

export type Answerer = (call: Call<keyof Requests>) => Promise<unknown>;

export async function answer(host: Host | Publication, call: Call): Promise<unknown> {
	const result = await (host[call.method] as (...input: unknown[]) => Promise<unknown>).apply(host, call.input);
	return 'open' in host ? answerUnderPolicy(host, call, result) : result;
}
