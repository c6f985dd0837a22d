import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';
import type { SourceEntry, SourceSite } from '../../../src/site/source.ts';
import { testEngine } from '../../support/engine.ts';

/** The inline snapshots in this folder are what WordPress 7.1 rendered for the same markup on this site. */

export function block(name: string, attributes: object = {}, inner?: string) {
	const json = JSON.stringify(attributes).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e');
	const opening = `<!-- wp:${name} ${json === '{}' ? '' : `${json} `}`;
	return inner === undefined ? `${opening}/-->` : `${opening}-->${inner}<!-- /wp:${name} -->`;
}

export const paragraph = (text: string, attributes = {}) => block('paragraph', attributes, `<p>${text}</p>`);

export function loop(query: object, item = block('post-title'), after = '') {
	const attributes = { queryId: 1, query: { perPage: 10, postType: 'post', inherit: false, ...query } };
	return block('query', attributes, `<div class="wp-block-query">${block('post-template', {}, item)}${after}</div>`);
}

const UPLOADS = 'https://blog.example/wp-content/uploads';
const words = Array.from({ length: 400 }, (_, index) => ['rain', 'falls', 'here', 'often.'][index % 4]).join(' ');
const more = block('more', {}, '<!--more-->');

function entry(id: number, title: string, date: string, rest: Partial<SourceEntry> = {}): SourceEntry {
	const slug = title.toLowerCase().replace(/\W.*/, '');
	const link = `https://blog.example/${slug}/`;
	return { id, title, slug, link, date: `${date}T09:30:00`, author: 2, content: paragraph('Text'), ...rest };
}

const comment = (id: number, content: string, rest = {}) => ({
	id,
	entry: 101,
	authorName: `Reader ${id}`,
	avatarHash: `hash${id}`,
	date: `2024-05-0${id}T08:05:00`,
	content,
	...rest,
});

export const source = {
	settings: { title: 'Rain & shine', tagline: 'Weather notes', timeZone: 'Europe/Berlin', startOfWeek: 1, logo: 50 },
	authors: [
		{ id: 2, slug: 'ann', name: 'Ann', description: 'Writes <em>daily</em>.', avatarHash: 'hashann' },
		{ id: 3, slug: 'bob', name: 'Bob' },
	],
	terms: [
		{ id: 10, taxonomy: 'category', slug: 'news', name: 'News', description: 'What is new.' },
		{ id: 11, taxonomy: 'category', slug: 'local', name: 'Local', parent: 10 },
		{ id: 12, taxonomy: 'category', slug: 'essays', name: 'Essays' },
		{ id: 20, taxonomy: 'post_tag', slug: 'wet', name: 'wet' },
		{ id: 21, taxonomy: 'post_tag', slug: 'dry', name: 'Dry' },
		{ id: 30, taxonomy: 'post_format', slug: 'post-format-aside', name: 'post-format-aside' },
		{ id: 40, taxonomy: 'wp_template_part_area', slug: 'footer', name: 'footer' },
	],
	media: [
		{
			id: 50,
			url: `${UPLOADS}/sky.jpg`,
			mimeType: 'image/jpeg',
			alt: 'Sky',
			width: 1600,
			height: 900,
			sizes: { thumbnail: { url: `${UPLOADS}/sky-150x150.jpg`, width: 150, height: 150 } },
		},
	],
	entries: [
		entry(101, 'Apple <em>pie</em>', '2023-12-30', {
			terms: [10, 20, 21],
			featuredMedia: 50,
			commentsOpen: true,
			content: paragraph(words),
			modified: '2024-06-01T12:00:00',
			meta: { _key: 'PRIVATE' },
		}),
		entry(102, 'Banana', '2024-02-05', {
			terms: [11, 20],
			author: 3,
			content: paragraph('Teaser') + more + paragraph('Rest'),
		}),
		entry(103, 'Cherry', '2024-02-29', { terms: [12], sticky: true, excerpt: "It's short" }),
		entry(104, 'Damson', '2024-04-10', { terms: [10, 20, 30], content: '<img src="/a.png" alt="A">' }),
		entry(105, 'Elder', '2024-04-11', { terms: [12], author: 3 }),
		entry(106, 'PRIVATE draft', '2024-04-12', { terms: [12], status: 'draft' }),
		entry(201, 'About', '2022-01-01', { type: 'page' }),
		entry(202, 'Team', '2022-01-02', { type: 'page', parent: 201, link: 'https://blog.example/about/team/' }),
		entry(301, 'Colophon', '2022-01-03', { type: 'wp_template_part', link: undefined, terms: [40] }),
	],
	comments: [
		comment(
			1,
			'It\'s "good" -- see https://x.example/a_(b).\n\nOr (www.x.example), me@x.example <code>http://no.example</code>',
			{
				authorUrl: 'https://reader.example/',
			},
		),
		comment(2, 'Thanks', { parent: 1, author: 2, authorName: 'Ann' }),
		comment(3, words, { authorName: '' }),
	],
} satisfies SourceSite;

/** The site with further entries, comments or patterns. */
export function siteWith(added: Partial<SourceSite> = {}, options: Parameters<typeof testEngine>[1] = {}) {
	const entries = [...source.entries, ...(added.entries ?? [])];
	return testEngine({ ...source, ...added, entries }, { images: false, embeds: false, ...options });
}

export const site = await siteWith();

/** Hints for loading, and what differs by design: an avatar's file and the `rel` of a reader's link. */
const isIgnored = (name: string, value: string) =>
	/^(?:srcset|sizes|loading|decoding|fetchpriority|data-.*)$/.test(name) ||
	(name === 'src' && /avatar/.test(value)) ||
	(name === 'rel' && /nofollow/.test(value));

function tidyValue(name: string, value: string) {
	const sorted = (parts: string[]) => [...new Set(parts.filter(Boolean))].sort();
	if (name === 'class') return sorted(value.split(/\s+/)).join(' ');
	if (name === 'style') return sorted(value.split(';').map((part) => part.trim().replace(': ', ':'))).join(';');
	return name === 'href' && value === 'https://blog.example' ? '/' : value.replace('https://blog.example', '');
}

function outline(node: DefaultTreeAdapterTypes.ChildNode): string[] {
	if ('value' in node) return node.value.trim() ? [node.value.replace(/[ \t\n]+/g, ' ').trim()] : [];
	if (!('tagName' in node)) return [];
	const attributes = node.attrs
		.filter(({ name, value }) => !isIgnored(name, value) && (value || name === 'alt'))
		.map(({ name, value }) => ` ${name}="${tidyValue(name, value)}"`);
	const opening = `<${node.tagName}${attributes.sort().join('')}>`;
	const inner = node.childNodes.flatMap(outline);
	return inner.length === 1 ? [`${opening} ${inner[0]}`] : [opening, ...inner.map((line) => `  ${line}`)];
}

/** Markup as an indented outline, rendered on an entry's page. */
export async function shown(markup: string, id = 101) {
	const { html } = await site.render(markup, id);
	return parseFragment(html).childNodes.flatMap(outline).join('\n');
}

export const texts = (html: string) => [...html.matchAll(/>([^<>]*[^<>\s][^<>]*)</g)].map(([, text]) => text!.trim());

/** The ids of the entries that a loop with this query lists. */
export async function found(query: object) {
	return [...(await shown(loop(query))).matchAll(/ post-(\d+)/g)].map(([, id]) => id).join(' ');
}
