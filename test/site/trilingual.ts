import type { SourceSite } from '../../src/site/source.ts';

export const HOME = 'https://cms.example';

/** WordPress's address of a path in a language, in each URL mode. */
export const MODES = {
	folder: (path: string, slug: string) => `${HOME}${slug === 'en' ? '' : `/${slug}`}${path}`,
	subdomain: (path: string, slug: string) => `https://${slug === 'en' ? '' : `${slug}.`}cms.example${path}`,
	domain: (path: string, slug: string) => (slug === 'en' ? HOME : `https://harbour.${slug}`) + path,
	query: (path: string, slug: string) => `${HOME}${path}${slug === 'en' ? '' : `?lang=${slug}`}`,
};

const text = (words: string) => `<!-- wp:paragraph --><p>${words}</p><!-- /wp:paragraph -->`;

/** A site in English, French and Arabic, as a language plugin's extension leaves it. */
export function trilingualSite(linkTo: (path: string, slug: string) => string = MODES.folder): SourceSite {
	const entry = (id: number, language: string, slug: string, translationGroup?: string, more: object = {}) => ({
		...{ id, slug, language, translationGroup, title: slug, author: 1, content: text(`Text of ${slug}.`) },
		date: `2024-03-${String(id).padStart(2, '0')}T10:00:00`,
		link: linkTo(`/${slug}/`, language),
		terms: [language === 'fr' ? 2 : 1],
		...more,
	});
	const page = (id: number, language: string, slug: string, group?: string, more: object = {}) =>
		entry(id, language, slug, group, { type: 'page', terms: [], ...more });
	return {
		settings: { title: 'Harbour', tagline: 'Notes', home: HOME, postsPerPage: 2, frontPage: 10, postsPage: 12 },
		languages: [
			{ slug: 'en', tag: 'en-US', name: 'English', home: linkTo('/', 'en'), menus: { primary: 1 } },
			{
				...{ slug: 'fr', tag: 'fr_FR', name: 'Français', home: linkTo('/', 'fr'), menus: { primary: 2 } },
				settings: { title: 'Port &amp; quai', dateFormat: 'j F Y' },
			},
			{ slug: 'ar', tag: 'ar', name: 'العربية', home: linkTo('/', 'ar') },
		],
		authors: [{ id: 1, slug: 'desk', name: 'The Desk' }],
		terms: [
			{ id: 1, taxonomy: 'category', slug: 'tides', name: 'Tides', language: 'en', translationGroup: 't' },
			{ id: 2, taxonomy: 'category', slug: 'marees', name: 'Marées', language: 'fr', translationGroup: 't' },
		],
		postTypes: [{ name: 'boat', isPublic: true, archiveLink: '/boats/' }],
		entries: [
			entry(1, 'en', 'ebb', 'ebb'),
			entry(2, 'fr', 'jusant', 'ebb'),
			entry(3, 'en', 'flood', 'flood'),
			entry(4, 'fr', 'flot', 'flood', { status: 'draft', title: 'UNPUBLISHED' }),
			entry(5, 'fr', 'brume'),
			entry(6, 'en', 'neap'),
			entry(7, 'ar', 'jazr', 'ebb', { terms: [] }),
			page(10, 'en', 'welcome', 'front', { link: linkTo('/', 'en') }),
			page(11, 'fr', 'accueil', 'front', { link: linkTo('/', 'fr') }),
			page(12, 'en', 'news', 'posts'),
			page(13, 'fr', 'actualites', 'posts'),
			page(14, 'en', 'contact', 'contact'),
			page(15, 'fr', 'contact', 'contact'),
			{
				id: 20,
				type: 'boat',
				slug: 'petrel',
				title: 'Petrel',
				link: `${HOME}/boats/petrel/`,
				content: text('A sloop.'),
			},
		],
		comments: [
			{ id: 1, entry: 1, authorName: 'Ann', date: '2024-04-02T10:00:00', content: 'Calm.' },
			{ id: 2, entry: 2, authorName: 'Zoé', date: '2024-04-01T10:00:00', content: 'Calme.' },
		],
		menus: [
			{
				id: 1,
				slug: 'top',
				name: 'Top',
				items: [
					{ id: 1, entry: 12 },
					{ id: 2, switcher: {} },
				],
			},
			{
				id: 2,
				slug: 'haut',
				name: 'Haut',
				items: [
					{ id: 3, entry: 13 },
					{ id: 4, switcher: { hidesCurrent: true } },
				],
			},
		],
	};
}
