import type { SourceSite } from '../../src/site/source.ts';

export const paragraph = (text: string) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`;

const HOME = 'https://cms.example';
const post = (id: number, slug: string, more: object = {}) => ({
	id,
	slug,
	title: slug,
	link: `${HOME}/2024/${slug}/`,
	date: `2024-03-${String(id).padStart(2, '0')}T00:30:00`,
	author: 1,
	terms: [1],
	content: paragraph(`Text of ${slug}.`),
	...more,
});

/** A small site with something of each kind. */
export const sampleSite: SourceSite = {
	settings: {
		title: 'Tide & Time',
		tagline: 'Notes from the shore',
		home: HOME,
		language: 'en-GB',
		timeZone: 'Asia/Tokyo',
		postsPerPage: 3,
	},
	authors: [{ id: 1, slug: 'desk', name: 'The Desk' }],
	terms: [
		{ id: 1, taxonomy: 'category', slug: 'news', name: 'News &amp; views' },
		{ id: 2, taxonomy: 'post_tag', slug: 'gulls', name: 'Gulls' },
	],
	entries: [
		post(1, 'first', { title: 'Fish &amp; chips &lt;script&gt; "to go"', terms: [1, 2], oldSlugs: ['earliest'] }),
		post(2, 'parts', {
			content: `${paragraph('Part one.')}\n<!-- wp:nextpage -->\n<!--nextpage-->\n<!-- /wp:nextpage -->\n${paragraph('Part two.')}`,
		}),
		post(3, '%e6%b5%b7', { title: '海' }),
		post(4, 'linking', { content: paragraph(`See <a href="${HOME}/2024/first/#top">the first</a>.`) }),
		post(5, 'plugin', {
			content: `${paragraph('Before.')}<!-- wp:acme/counter {"start":5} -->${paragraph('Inside.')}<!-- /wp:acme/counter --><!-- wp:acme/pricing /-->`,
		}),
		post(6, 'draft', { status: 'draft', content: paragraph('UNPUBLISHED') }),
		post(7, 'locked', { hasPassword: true, content: paragraph('UNPUBLISHED') }),
		post(8, 'about', { type: 'page', link: `${HOME}/about/`, title: 'About', terms: [] }),
		post(9, 'old', { type: 'page', link: `${HOME}/old.html`, title: 'Old', terms: [] }),
	],
	comments: [
		{
			id: 1,
			entry: 1,
			authorName: 'A reader',
			authorUrl: 'javascript:alert(1)',
			date: '2024-03-02T10:00:00',
			content: 'Good <script>alert(1)</script><b>fish</b>',
		},
		{ id: 2, entry: 1, parent: 1, authorName: 'Another reader', date: '2024-03-02T11:00:00', content: 'Agreed' },
	],
};

/** The source text of an adapter that gives this site. */
export const adapterSource = (site: SourceSite = sampleSite) =>
	`{ name: 'sample', load: () => (${JSON.stringify(site)}) }`;

export const COUNTER = `import { useState } from 'preact/hooks';
export default function Counter({ attributes, children }) {
	const [count, setCount] = useState(attributes.start);
	return <div><button type="button" onClick={() => setCount(count + attributes.step)}>Count {count}</button>{children}</div>;
}
`;

export const counterBlock = (more = "client: 'load'") =>
	`defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number', default: 0 }, step: { type: 'number', default: 2 } }, component: './src/Counter.jsx', ${more} })`;

export const WITH_PREACT = { imports: "import preact from '@astrojs/preact';", integrations: 'preact(), ' };
