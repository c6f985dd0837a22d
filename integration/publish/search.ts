import { GutenbergError } from '../../src/errors/error.ts';
import { element } from '../../src/html/write.ts';
import { searchPaths } from '../../src/site/languages.ts';
import type { Post, Site } from '../../src/site/model.ts';
import { isThemed } from '../../src/site/options.ts';
import { isInLanguage } from '../../src/site/post-index.ts';
import { baseOf } from '../../src/site/read-languages.ts';
import { findPackage } from './installed.ts';
import type { Project } from './project.ts';
import { routeOf } from './urls.ts';

export interface SearchRecord {
	url: string;
	title: string;
	text: string;
	/** A tag. */
	language: string;
	/** Names the file that has its list item in the theme's markup. */
	result?: string;
}

/** A page that Pagefind reads itself. */
export interface SearchDocument {
	url: string;
	/** What goes inside `<html>`. */
	html: string;
	/** A tag. */
	language: string;
}

/** Saved, or in the HTML that WordPress renders for a visitor. */
const hasSearchBlock = (content: string): boolean =>
	content.includes('wp:search') || content.includes('wp-block-search__input');

/** The site gets a search page when Pagefind is installed, and the option, the theme's layout or a search block asks for one. */
export function wantsSearch({ options, root }: Project, site: Site): boolean {
	const { pages } = options;
	if (!pages || pages.search === false) return false;
	if (findPackage('pagefind', root)) {
		const type = site.postTypes().map(({ name }) => name);
		const usesSearch = ({ id }: { id: number }): boolean => hasSearchBlock(site.content(id));
		return pages.search !== undefined || isThemed(options) || site.query({ type }).posts.some(usesSearch);
	}
	if (pages.search === undefined) return false;
	throw new GutenbergError(
		'missing-dependency',
		'The option `pages.search` needs Pagefind, which is not installed.',
		'Run `npm install pagefind`.',
	);
}

/** Whether this is where the search page of any language is, if the site has search. */
export function isSearchPath(path: string, { settings }: Site): boolean {
	return path.includes('search') && searchPaths(settings).some((it) => routeOf(it) === routeOf(path));
}

/** What the search page of a language may find. */
export const searchedPosts = (site: Site, language: string): Post[] =>
	site.entryPages().filter((it) => !it.hiddenFrom?.includes('search') && isInLanguage(it, language));

/** Pagefind's index and script, by their names in its folder. */
export async function searchFiles(
	records: AsyncIterable<SearchRecord | SearchDocument>,
	languages: readonly string[],
): Promise<Map<string, Uint8Array>> {
	const pagefind = await import('pagefind');
	const check = <Answer extends { errors: string[] }>(answer: Answer): Answer => {
		if (answer.errors.length === 0) return answer;
		throw new GutenbergError(
			'missing-dependency',
			`Pagefind could not index the site: ${answer.errors.join(' ')}`,
			'Update Pagefind, or set `pages: { search: false }`.',
		);
	};
	// Pagefind keeps an index for each language, and takes the one of the page's `lang`, or else of its first part.
	const indexOf = (tag: string): string =>
		languages.some((it) => it !== tag && baseOf(it) === baseOf(tag)) ? tag.toLowerCase() : baseOf(tag);
	try {
		const { index } = check(await pagefind.createIndex({}));
		if (!index) return new Map();
		for await (const record of records) {
			if ('html' in record) {
				const content = element('html', { lang: indexOf(record.language) }, record.html);
				check(await index.addHTMLFile({ url: record.url, content }));
				continue;
			}
			const { url, title, text, language, result } = record;
			const content = `${title}. ${text}`;
			check(
				await index.addCustomRecord({
					url,
					content,
					language: indexOf(language),
					meta: { title, ...(result && { result }) },
				}),
			);
		}
		// The search page is our own, so Pagefind's ready-made interfaces are not needed.
		const files = check(await index.getFiles()).files.filter(({ path }) => !/-(ui|highlight)\.(js|css)$/.test(path));
		// The search page asks for this file when it finds nothing, to learn whether the index can be reached.
		const probe = { path: 'index/probe.pf_index', content: Buffer.from('ok') };
		return new Map([...files, probe].map(({ path, content }) => [path, content]));
	} finally {
		await pagefind.close();
	}
}
