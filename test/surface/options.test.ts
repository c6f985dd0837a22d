// The values of options. Their names and types are in `released/options.ts`.
import { expect, it } from 'vitest';
import { parseOptions } from '../../integration/options/schema.ts';
import { LABELS, PLURAL_LABELS } from './released/labels.ts';

const call = () => undefined;
const SWITCH = [true, false];
const COMPONENTS = [
	{},
	{ server: 'defer' },
	...['load', 'idle', 'visible', 'only', 'my-directive', { media: '(min-width: 40em)' }, { only: 'react' }].map(
		(client) => ({ client }),
	),
].map((more) => ({ component: './src/Own.tsx', ...more }));
const HOOKS = ['before', 'after', 'firstChild', 'lastChild'].map((position) => ({
	block: 'acme/share',
	anchor: 'core/post-content',
	position,
}));
const RULES = ['core/html', 'acme/*', 'core/post-*', call, [], ['core/html', call]];

/** For each option, values of each kind that the release accepted, and the ends of its range. */
const ACCEPTED: Record<string, unknown[]> = {
	source: [
		'./export.xml',
		'https://cms.example',
		['a.xml', 'b.xml'],
		new URL('https://cms.example'),
		{ name: 'own', load: call },
	],
	network: ['all', 'source', 'none'],
	strict: SWITCH,
	layout: ['./src/Layout.astro', 'a-package/Layout.astro'],
	templates: [{}, { post: './src/Post.astro', archive: './src/List.astro', my_type: './src/Own.astro' }],
	pages: [false, {}],
	'pages.types.post': [
		...SWITCH,
		'/%pagename%/',
		'/%post_id%.html',
		'/%year%/%monthnum%/%day%/%hour%/%minute%/%second%/%category%/%author%/%postname%/',
	],
	'pages.typeArchives.book': [...SWITCH, '/books/'],
	'pages.taxonomies.post_tag': [...SWITCH, '/topics/%term%/', '/t/%term_id%'],
	'pages.home': [...SWITCH, '/', '/news/'],
	'pages.authors': [...SWITCH, '/by/%author%/', '/by/%author_id%/'],
	'pages.dates': [...SWITCH, '/when/'],
	'pages.feed': [...SWITCH, '/feed.xml'],
	'pages.notFound': SWITCH,
	'pages.redirects': SWITCH,
	'pages.search': SWITCH,
	'settings.title': ['', 'Tides'],
	'settings.tagline': ['', 'From the shore'],
	'settings.home': ['http://cms.example', 'https://cms.example/blog/'],
	'settings.language': ['de', 'en-GB', 'pt_BR'],
	'settings.timeZone': ['UTC', 'Europe/Paris', '+05:30'],
	'settings.dateFormat': ['j F Y'],
	'settings.timeFormat': ['H:i'],
	'settings.startOfWeek': [0, 6],
	'settings.postsPerPage': [1, 10_000],
	'settings.frontPage': [1, 'welcome', '/about/us/'],
	'settings.postsPage': [1, 'news'],
	'settings.logo': [1],
	'settings.icon': [1],
	theme: ['./theme.json', './theme', new URL('file:///theme/'), false],
	blocks: [
		['./blocks/*/block.json'],
		[{ name: 'acme/price', category: 'text', resolve: call, formats: { markdown: call } }],
		COMPONENTS.map((it) => ({ name: 'acme/price', ...it })),
	],
	bindings: [{ 'acme/weather': call }],
	hooks: [HOOKS, [{ ...HOOKS[0], attributes: { sizes: [1, null] }, html: '<p></p>', when: call }]],
	acf: ['./acf-json', ['./group.json', './more/*.json']],
	include: RULES,
	exclude: RULES,
	'shortcodes.my_tag-2': [call, ...COMPONENTS],
	unknownShortcodes: ['remove', 'unwrap', 'keep'],
	labels: [
		Object.fromEntries([...LABELS, ...PLURAL_LABELS].map((label) => [label, label])),
		...PLURAL_LABELS.map((label) => ({ [label]: { zero: '', one: '', two: '', few: '', many: '', other: label } })),
	],
	avatars: ['placeholder', 'gravatar'],
	images: [...SWITCH, {}],
	'images.uploads': ['./uploads'],
	'images.format': ['webp', 'avif'],
	'images.widths': [[1], [800, 400, 16_383]],
	'images.quality': [1, 100],
	'images.maxBytes': [1, 1e12],
	'images.maxPixels': [1, 1e12],
	'images.maxFileBytes': [1, 1e12],
	embeds: [...SWITCH, {}],
	'embeds.providers': [
		...COMPONENTS.map((it) => [{ name: 'peer-tube2', match: /tube/, ...it }]),
		[{ name: 'own', match: call, oembed: 'https://tube.example/oembed', component: './src/Own.astro' }],
		`youtube vimeo spotify soundcloud tiktok instagram dailymotion videopress codepen google-maps openstreetmap x bluesky
		mastodon flickr issuu kickstarter mixcloud pinterest reddit scribd smugmug speaker-deck ted tumblr wordpress-tv`
			.split(/\s+/)
			.map((name) => ({ name, component: './src/Own.astro' })),
	],
	sanitize: [...SWITCH, {}],
	'sanitize.trustedBlocks': [['core/html', 'acme/*']],
	'sanitize.trustedHosts': [['js.example.com', '*.Example.com', 'localhost']],
	rehypePlugins: [[call, [call, {}], { plugins: [] }]],
	formats: [
		['json', 'markdown', 'text', 'jsonld'],
		[
			{ name: 'own', root: call },
			{ name: 'email', extension: 'email.html', mediaType: 'text/html', blocks: {}, root: call },
		],
	],
	preview: [...SWITCH, {}],
	'preview.site': ['https://preview.example'],
	'preview.minutes': [1, 43_200],
	shard: ['1/1', '2/8', '100/100', undefined],
};

/** What leaving an option out means. */
const DEFAULTS = {
	network: 'all',
	strict: false,
	templates: {},
	pages: {
		types: {},
		typeArchives: {},
		taxonomies: {},
		home: true,
		authors: true,
		dates: true,
		feed: true,
		notFound: true,
		redirects: true,
	},
	settings: {},
	blocks: [],
	bindings: {},
	hooks: [],
	acf: [],
	shortcodes: {},
	unknownShortcodes: 'remove',
	labels: {},
	avatars: 'placeholder',
	images: {
		format: 'webp',
		widths: [240, 480, 800, 1200, 1600, 2048],
		maxBytes: 50_000_000,
		maxPixels: 120_000_000,
		maxFileBytes: 100_000_000,
	},
	embeds: { providers: [] },
	sanitize: { trustedBlocks: [], trustedHosts: [] },
	rehypePlugins: [],
	formats: [],
	preview: false,
};

// The built-in extensions are made anew for each project.
const parse = (options: object) => ({ ...parseOptions({ source: './export.xml', ...options }), extensions: [] });

it.each(Object.entries(ACCEPTED))('accepts for %s what the release accepted', (name, values) => {
	for (const value of values) parse(name.split('.').reduceRight((inner, key) => ({ [key]: inner }), value) as object);
});

it('has the defaults of the release', () => {
	expect(parse({})).toEqual(parse(DEFAULTS));
	expect(parse({ images: true, embeds: true, sanitize: true })).toEqual(parse(DEFAULTS));
	expect(parse({ preview: true })).toEqual(parse({ preview: { minutes: 60 } }));
});

it('leaves unset what the release left to the source or the content', () => {
	const { layout, theme, include, exclude, shard, settings, pages, images } = parse({}) as any;
	const unset = [layout, theme, include, exclude, shard, pages.search, images.quality, ...Object.values(settings)];
	expect(unset.filter((it) => it !== undefined)).toEqual([]);
});
