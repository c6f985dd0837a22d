import { expect, test } from 'vitest';
import type { OwnRoute } from '../../integration/project/own-paths.ts';
import { answer, type Call } from '../../integration/publish/host.ts';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import { builtPages, createListed } from '../../integration/server/listed.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';
import { route } from './routes.ts';

const post = (id: number | undefined, slug: string, day = id): SourceEntry => {
	return {
		id,
		slug,
		title: slug,
		date: `2024-03-0${day}T10:00:00`,
		link: `https://cms.example/${slug}/`,
		content: `In ${slug}.`,
	};
};
const TERMS = ['old', 'new'].map((slug, at) => ({ id: 11 + at, taxonomy: 'post_tag', slug, name: slug }));
const AUTHORS = ['ann', 'ben'].map((slug, at) => ({ id: 1 + at, slug, name: slug.toUpperCase() }));
const BUILT = [post(1, 'kept'), post(2, 'old')];
const FRESH = [post(1, 'kept'), post(2, 'renamed'), post(3, 'new')];

async function serverOf(options: object, routes: OwnRoute[], [built, fresh] = [BUILT, FRESH]) {
	const projectOf = (entries: SourceEntry[]) =>
		testProject(
			temporaryFolder(),
			{ settings: { home: 'https://cms.example' }, entries, terms: TERMS, authors: AUTHORS },
			{ network: 'none', ...options },
		);
	const project = projectOf(fresh!);
	const publication = new Publication(await openSite(project));
	const listed = createListed(project, builtPages(await openSite(projectOf(built!))), routes);
	const ask = async (method: string, ...input: unknown[]): Promise<any> => {
		const call = { method, input } as Call;
		return answer(await listed(publication, call), call);
	};
	return { ask, hrefs: async () => (await ask('entries', {})).map(({ href }: any) => href).join(' ') };
}

test("a server's lists lack a newer entry, and lead to the built page of one that has moved", async () => {
	const { ask } = await serverOf({}, [route('/now')]);
	expect(await ask('entries', { limit: 1 })).toMatchObject([{ title: 'renamed', href: '/old/' }]);
	expect((await ask('adjacent', 2)).next).toBeUndefined();
	const { segments } = await ask('markup', '<!-- wp:latest-posts /-->');
	expect(segments.join().match(/href="[^"]*"/g)).toEqual(['href="/old/"', 'href="/kept/"']);
});

test('an entry that is asked for by name is fresh, with its content', async () => {
	const { ask } = await serverOf({}, [route('/live/[slug]')]);
	expect(await ask('findEntry', { slug: 'new' })).toMatchObject({ id: 3 });
	expect((await ask('content', 3)).segments.join()).toContain('In new.');
});

test.each([
	['our pages, under a base', { pages: { base: '/blog/' } }, [route('/[slug]')], '/blog/old/ /blog/kept/'],
	["the user's prerendered route", { pages: false }, [route('/[slug]', true), route('/tag/[name]')], '/old/ /kept/'],
	['a prerendered route at other addresses', { pages: false }, [route('/news/[slug]', true)], '/old/ /kept/'],
	["the user's on-demand route", { pages: false }, [route('/[...path]')], '/new/ /renamed/ /kept/'],
	['an on-demand route at other addresses', { pages: false }, [route('/news/[slug]')], '/new/ /renamed/ /kept/'],
	[
		'an on-demand route for one type',
		{ pages: { types: { post: false } } },
		[route('/[slug]')],
		'/new/ /renamed/ /kept/',
	],
])('with %s, a list has the entries that have a page', async (_what, options, routes, expected) => {
	expect(await (await serverOf(options, routes)).hrefs()).toBe(expected);
});

test('entries with no ids are told apart by their paths', async () => {
	const [kept, added] = [post(undefined, 'kept', 1), post(undefined, 'new', 2)];
	expect(await (await serverOf({}, [], [[kept], [added, kept]])).hrefs()).toBe('/kept/');
});

test.each([
	['our pages', {}, [], [undefined, undefined]],
	["the user's prerendered route", { pages: false }, [route('/[...path]', true)], [undefined, undefined]],
	['an on-demand route for tags', {}, [route('/tag/[name]')], ['/tag/new/', undefined]],
])(
	'with %s, a newer term or author has a link only if its archive is served',
	async (_what, options, routes, [tag, author]) => {
		const before = [post(1, 'kept'), post(2, 'edited')].map((it) => ({ ...it, terms: [11], author: 1 }));
		const { ask } = await serverOf(options, routes, [before, [before[0]!, { ...before[1]!, terms: [12], author: 2 }]]);
		const hrefs = (items: { href?: string }[]) => items.map(({ href }) => href);
		expect(hrefs(await ask('terms', 'post_tag'))).toEqual([tag, '/tag/old/']);
		expect(hrefs(await ask('authors'))).toEqual(['/author/ann/', author]);
		const [edited] = await ask('entries', {});
		expect(hrefs([...edited.terms.post_tag, edited.author])).toEqual([tag, author]);
		const { segments } = await ask('markup', '<!-- wp:post-terms {"term":"post_tag"} /-->', 2);
		expect(/<a(?: href="([^"]*)")? rel="tag">new/.exec(segments.join())?.slice(1)).toEqual([tag]);
	},
);
