/** A WordPress with a language plugin, as far as a visitor's sync asks it. */
import type { RequestListener } from 'node:http';
import { onTestFinished } from 'vitest';
import { listen } from '../../support/listen.ts';

export interface MockRecord {
	id: number;
	route: 'posts' | 'pages' | 'boats' | 'categories';
	slug: string;
	language?: 'en' | 'fr';
	group?: string;
	modified?: string;
	hasList?: boolean;
}

export interface MockOptions {
	plugin?: 'polylang' | 'polylang-pro' | 'old-polylang' | 'wpml' | 'qtranslate';
	/** Where a link tells its language. */
	mode?: 'folder' | 'query' | 'host' | 'nowhere';
}

const TAGS = { en: 'en-US', fr: 'fr-FR' };
const TITLES = { en: 'Shore', fr: 'Rivage' };
const LANGUAGES = ['en', 'fr'] as const;
type Language = (typeof LANGUAGES)[number];
const TYPES = { posts: 'post', pages: 'page', boats: 'boat' };

export async function mockSite(records: MockRecord[], { plugin, mode = 'folder' }: MockOptions) {
	const log: { url: URL; headers: Record<string, unknown> }[] = [];
	const down = new Set<string>();

	const rootOf = (language?: Language): string =>
		language !== 'fr'
			? `${origin}/`
			: mode === 'host'
				? `${other}/`
				: mode === 'query'
					? `${origin}/?lang=fr`
					: `${origin}/fr/`;
	function linkOf({ route, slug, language }: MockRecord, asked = language): string {
		const [root, query] = rootOf(mode === 'nowhere' ? 'en' : asked).split('?');
		return `${root}${route === 'categories' ? 'category/' : ''}${slug}/${query ? `?${query}` : ''}`;
	}
	const groupOf = (record: MockRecord) =>
		records.filter((it) => it === record || (it.group && it.group === record.group));
	const listOf = (language?: Language): string => {
		const posts = records.filter((it) => it.route === 'posts' && (!language || it.language === language));
		const items = posts.map(
			(it) => `<li><a class="wp-block-latest-posts__post-title" href="${linkOf(it)}">${it.slug}</a></li>`,
		);
		return `<ul class="wp-block-latest-posts">${items.slice(-2).join('')}</ul>`;
	};
	function contentOf({ slug, hasList, language: own }: MockRecord, language?: Language): string {
		if (plugin !== 'qtranslate') return hasList ? listOf(language) : `<p>${slug}</p>`;
		return own && own !== language
			? '<p class="qtranxs-available-languages-message">Sorry</p>'
			: `<p>${slug} in ${language}</p>`;
	}

	function rows(route: string, query: URLSearchParams, atRoot: Language) {
		const asked = (query.get('wpml_language') as Language | null) ?? atRoot;
		const only =
			plugin === 'wpml' ? asked : route === 'categories' && plugin !== 'qtranslate' ? query.get('lang') : null;
		const include = query.get('include')?.split(',').map(Number);
		return records
			.filter((it) => it.route === route && (!only || (it.language ?? only) === only))
			.filter(({ id }) => !query.has('search') && (include?.includes(id) ?? true))
			.map((it) => ({
				...{ id: it.id, slug: it.slug, name: it.slug, status: 'publish', title: { rendered: it.slug } },
				link: plugin === 'qtranslate' ? linkOf(it, atRoot) : linkOf(it),
				...{ date: '2024-03-02T10:00:00', modified_gmt: it.modified ?? '2024-03-02T10:00:00' },
				content: {
					rendered: contentOf(it, plugin === 'wpml' || plugin === 'qtranslate' ? asked : undefined),
					protected: false,
				},
				categories: records
					.filter((term) => term.route === 'categories' && term.language === it.language)
					.map(({ id }) => id),
				...(plugin === 'polylang-pro' &&
					it.language && {
						lang: it.language,
						translations: Object.fromEntries(groupOf(it).map((one) => [one.language, one.id])),
					}),
			}));
	}

	function api(route: string, query: URLSearchParams, language: Language): unknown {
		const own = plugin === 'wpml' ? ['wpml/v1'] : plugin?.startsWith('polylang') ? ['pll/v1'] : [];
		if (route === '')
			return { name: TITLES[language], home: origin, namespaces: ['wp/v2', ...own], show_on_front: 'posts' };
		if (route === 'wpml/v1')
			return { routes: { '/wpml/v1': { endpoints: [{ args: { wpml_language: { enum: ['fr', 'en'] } } }] } } };
		if (route === 'pll/v1/languages' && own[0] === 'pll/v1') {
			return LANGUAGES.toReversed().map((slug) => ({
				slug,
				name: slug,
				w3c: TAGS[slug],
				search_url: rootOf(slug),
				is_default: slug === 'en',
			}));
		}
		if (route === 'wp/v2/types') {
			const types = Object.entries(TYPES).map(([base, slug]) => [
				slug,
				{ slug, rest_base: base, taxonomies: slug === 'post' ? ['category'] : [] },
			]);
			return Object.fromEntries(types);
		}
		if (route === 'wp/v2/taxonomies')
			return { category: { slug: 'category', rest_base: 'categories', types: ['post'] } };
		const [, name] = /^wp\/v2\/(posts|pages|boats|categories|media|comments|users)$/.exec(route) ?? [];
		return name && rows(name, query, language);
	}

	function page(record: MockRecord | undefined, asked: Language): string {
		const language = record?.language ?? asked;
		const others = record
			? groupOf(record).map((it) => [it.language, linkOf(it)])
			: LANGUAGES.map((it) => [it, rootOf(it)]);
		const links =
			plugin && others.length > 1
				? others.map(([tag, href]) => `<link rel="alternate" hreflang="${tag}" href="${href}">`)
				: [];
		const sign = {
			'old-polylang': '<li class="lang-item">',
			qtranslate: '<meta name="generator" content="qTranslate-XT 3.16.1">',
		}[plugin as string];
		const time = `<time datetime="2024-03-02T10:00:00+00:00">${language === 'fr' ? '2 mars 2024' : 'March 2, 2024'}</time>`;
		return `<html lang="${TAGS[language]}"><head><link rel="https://api.w.org/" href="${origin}/wp-json/">${links.join('')}</head>
			<body>${sign ?? ''}${time}<div class="entry-content">${record ? contentOf(record, language) : ''}</div></body></html>`;
	}

	const answer: RequestListener = ({ url: target = '', headers }, response) => {
		const url = new URL(target, `http://${headers.host}`);
		log.push({ url, headers });
		const query = url.searchParams;
		const isFrench =
			url.origin === other || url.pathname.startsWith('/fr/') || (mode === 'query' && query.get('lang') === 'fr');
		const language = isFrench ? 'fr' : 'en';
		const route = query.get('rest_route') ?? /^\/wp-json(.*)/.exec(url.pathname)?.[1];
		const send = (status: number, type: string, body: string, more = {}) =>
			response.writeHead(status, { 'content-type': type, ...more }).end(body);
		if (route !== undefined) {
			const data = api(route.replace(/^\/|\/$/g, ''), query, language);
			if (!data) return send(404, 'application/json', '{"code":"rest_no_route","data":{"status":404}}');
			return send(200, 'application/json', JSON.stringify(data), Array.isArray(data) && { 'x-wp-total': data.length });
		}
		if (query.has('feed')) {
			const items = records.filter((it) => it.route === 'boats' && (it.language ?? language) === language);
			return send(
				200,
				'application/rss+xml',
				`<?xml version="1.0"?><rss><channel>${'<item></item>'.repeat(items.length)}</channel></rss>`,
			);
		}
		if (down.has(url.pathname) || down.has('*')) return send(503, 'text/html', '');
		const record = records.find((it) => linkOf(it) === url.href);
		send(record || url.href === rootOf(language) ? 200 : 404, 'text/html', page(record, language));
	};

	const { origin, close } = await listen(answer);
	const second = await listen(answer);
	const other = second.origin;
	onTestFinished(close);
	onTestFinished(second.close);
	/** The paths of the pages that were asked for since the last call. */
	const pagesAsked = (): string[] =>
		log.splice(0).flatMap(({ url }) => (/wp-json|rest_route|feed=/.test(url.href) ? [] : url.pathname));
	return { origin, other, log, down, pagesAsked };
}
