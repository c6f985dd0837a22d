import { parseFragment } from 'parse5';
import { tagsIn } from '../../src/html/tag.ts';
import type { SourceMedia, SourceSite } from '../../src/site/source.ts';
import { testEngine } from './engine.ts';

export const UPLOADS = 'https://blog.example/wp-content/uploads';

/** A block's markup. Without content it is self-closing. */
export function block(name: string, attributes: object = {}, content?: string) {
	const opener = `<!-- wp:${name} ${JSON.stringify(attributes).replaceAll('--', '\\u002d\\u002d')}`;
	return content === undefined ? `${opener} /-->` : `${opener} -->${content}<!-- /wp:${name} -->`;
}

export const paragraph = (html: string) => block('paragraph', {}, `<p>${html}</p>`);

/** An image of 1200 by 800 pixels with two smaller sizes, uploaded to the entry 1. */
export function photo(id: number, more: Partial<SourceMedia> = {}): SourceMedia {
	const size = (width: number, height: number) => ({ url: `${UPLOADS}/${id}-${width}x${height}.jpg`, width, height });
	const sizes = { thumbnail: size(150, 150), medium: size(300, 200) };
	return {
		id,
		url: `${UPLOADS}/${id}.jpg`,
		mimeType: 'image/jpeg',
		width: 1200,
		height: 800,
		parent: 1,
		sizes,
		...more,
	};
}

/** The attributes of each element that has this tag name or, after a dot, this class. */
export function attributesOf(html: string, wanted: string) {
	const found = [...tagsIn(html)].filter((tag) =>
		wanted[0] === '.' ? tag.hasClass(wanted.slice(1)) : tag.name === wanted,
	);
	return found.map((tag) => {
		const { attrs } = (parseFragment(tag.opening.replace(/^<[\w-]+/, '<div')).childNodes as any)[0];
		return Object.fromEntries(attrs.map(({ name, value }: any) => [name, value])) as Record<string, string>;
	});
}

/** Renders content as the post 1 at /first/, leaving images and embeds as WordPress writes them. */
export async function renderPost(
	content: string,
	{ entries = [], post = {}, ...source }: Partial<SourceSite> & { post?: object } = {},
	options: Parameters<typeof testEngine>[1] = {},
	environment: Parameters<typeof testEngine>[2] = {},
) {
	const first = { id: 1, slug: 'first', title: 'First', date: '2024-01-01T00:00:00', content, ...post };
	const site = { ...source, entries: [first, ...entries] };
	const test = await testEngine(site, { images: false, embeds: false, ...options }, environment);
	const page = await test.renderEntry(1);
	const all = (wanted: string) => attributesOf(page.html, wanted);
	return { ...page, test, all, reported: page.diagnostics.map(({ code, subject }) => `${code} ${subject}`) };
}
