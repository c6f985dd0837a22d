// Checks that queries stay linear. It builds 3,000 posts that each have a loop in random order, beside the same in the
// order of dates. Then it renders 1,000 and 2,000 posts that each ask one of five kinds of query. Each time is the
// median of three.

import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSite } from '../../integration/publish/project.ts';
import { Publication } from '../../integration/publish/publication.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { xmlExport, xmlItem } from '../../test/support/export.ts';
import { testProject } from '../../test/support/project.ts';
import { type AstroProject, astroProject, ourConfig } from '../astro-project.ts';
import { type Asker, listingPosts, loop } from '../corpus/listing-posts.ts';
import { block } from '../corpus/text-blocks.ts';
import { type Bench, medians, type Row, time, timedRow } from '../measure.ts';

const POSTS = 3000;
/** Linear growth gives 2, and quadratic 4. */
const MOST_GROWTH = 2.4;
const PAGINATION = 'core/query-pagination';

const KINDS: Record<string, (asker: Asker) => string> = {
	'a loop in random order': () => loop({ orderBy: 'rand', excludeCurrent: true }),
	'a loop of its categories less its tags, by title': ({ categories, tags }) =>
		loop({ orderBy: 'title', taxQuery: { include: { category: categories }, exclude: { post_tag: tags } } }),
	'a search for a word of its own': ({ rareWord }) => loop({ search: rareWord }),
	'a tag cloud and a calendar': () => block('tag-cloud', { numberOfTags: 10 }) + block('calendar', {}),
	'a page in one loop, with a component for its pagination': ({ id }) =>
		id === 1 ? loop({ perPage: 1 }, block('query-pagination', {})) : '',
};

function projectWith(bench: Bench, posts: number, orderBy: string): AstroProject {
	const items = listingPosts(posts, () => loop({ orderBy })).entries.map(({ id, title, slug, link, date, content }) =>
		xmlItem({ title, link, content, post_id: id, post_name: slug, post_date: date?.replace('T', ' ') }),
	);
	const file = join(bench.folder, `${orderBy}.xml`);
	writeFileSync(file, xmlExport(items.join('')));
	const project = astroProject(bench.folder, orderBy);
	project.write(ourConfig(file));
	return project;
}

/** Gives every page's content, with an empty cache. Astro's own time would hide how this grows. */
async function renderAll(bench: Bench, source: SourceSite): Promise<number> {
	const root = mkdtempSync(join(bench.folder, 'growth-'));
	writeFileSync(join(root, 'Pages.astro'), '');
	const options = { network: 'none', images: false, blocks: [{ name: PAGINATION, component: './Pages.astro' }] };
	const publication = new Publication(await openSite(testProject(root, source, options)));
	const took = await time(async () => {
		for (const { id } of publication.open.engine.site.entryPages())
			for (const path of (await publication.entry(id)).paths) await publication.content(id, path);
	});
	publication.rendered.cache.close();
	return took;
}

export default async function (bench: Bench): Promise<Row[]> {
	const posts = bench.posts ?? POSTS;
	const named = (count: number): string => `${count.toLocaleString('en')} posts`;
	const projects = ['rand', 'date'].map((orderBy) => projectWith(bench, posts, orderBy));
	const [random = 0, dated = 0] = await medians(async () => {
		const times: number[] = [];
		for (const project of projects) {
			project.clearCache();
			times.push((await project.build()).seconds);
		}
		return times;
	});
	const measure = `Cold build of ${named(posts)}, each with a loop in random order`;
	const rows = [timedRow(measure, random, 'the same in the order of dates', dated, 1.2)];

	const fewer = Math.ceil(posts / 3);
	for (const [kind, listOf] of Object.entries(KINDS)) {
		const [small, large] = [listingPosts(fewer, listOf), listingPosts(2 * fewer, listOf)];
		const [once = 0, twice = 0] = await medians(async () => [
			await renderAll(bench, small),
			await renderAll(bench, large),
		]);
		rows.push(timedRow(`Rendering ${named(2 * fewer)}, each with ${kind}`, twice, named(fewer), once, MOST_GROWTH));
	}
	return rows;
}
