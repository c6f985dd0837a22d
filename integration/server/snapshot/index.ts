/** Writes the answers that a server with no engine will give. Their assets join the build's. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Content } from '../../../src/engine/engine.ts';
import { allLanguages, inLanguage, localeIn } from '../../../src/site/languages.ts';
import { hashOfRecords } from '../../../src/values/hash.ts';
import type { OwnRoute } from '../../project/own-paths.ts';
import { type Answer, answer, type Call, type Host } from '../../publish/host.ts';
import { publishedPosts } from '../../publish/project.ts';
import type { Publication } from '../../publish/publication.ts';
import { routeOf } from '../../publish/urls.ts';
import { type About, keys } from '../../runtime/snapshot/keys.ts';
import { seal } from '../../runtime/snapshot/seal.ts';
import type { TableName } from '../../runtime/snapshot/tables.ts';
import type { OnDemandUse } from '../on-demand-use.ts';
import { frameRows, sectionsOf } from './frames.ts';
import { ImageSources } from './images.ts';
import { type Row, writeTable } from './write-table.ts';

export type Ask = <Method extends keyof Host>(
	method: Method,
	...input: Parameters<Host[Method]>
) => Promise<Answer<Method>>;

/** It comes from the source, so that a build can be repeated. Only one who has the whole source could work it out. */
export function snapshotKey({ open: { source } }: Publication): string {
	return hashOfRecords(source.entries, 32);
}

export interface SnapshotPlace {
	folder: string;
	key: string;
	routes: readonly OwnRoute[];
}

export async function writeSnapshot(
	publication: Publication,
	use: OnDemandUse,
	{ folder, key, routes }: SnapshotPlace,
) {
	const { open, rendered } = publication;
	const { site } = open.engine;
	const ask = ((method, ...input) => answer(publication, { method, input } as Call)) as Ask;
	const write = (table: TableName, rows: Row[]): Promise<void> =>
		writeTable(table, rows, async (name, text) => writeFileSync(join(folder, name), await seal(text, key)));
	rmSync(folder, { recursive: true, force: true });
	mkdirSync(folder, { recursive: true });

	const languages = allLanguages(site.settings).map(({ tag, slug }) => {
		return { tag, slug, locale: localeIn(inLanguage(site, tag).settings) };
	});
	const about: About = { base: open.project.urls.base, languages, sections: sectionsOf(open) };
	const markup = [...use.markup.keys()].sort();
	await write('site', [
		['about', () => about],
		['markup', () => markup],
		...languages.map(({ tag }): Row => [keys.chrome(tag), () => ask('chrome', tag)]),
	]);

	const posts = publishedPosts(open);
	const images = new ImageSources(open, use);
	const entryRows = posts.map(({ id }): Row => [`${id}`, () => publication.entry(id)]);
	await write('entries', use.hasQueries ? [['catalogue', publication.catalogue], ...entryRows] : []);

	const noted = async (content: Promise<Content>): Promise<Content> => images.note(await content);
	const contentRows: Row[] = [];
	for (const post of use.hasContent ? posts : []) {
		contentRows.push([keys.content(post.id), () => noted(ask('content', post.id))]);
		for (const path of (await rendered.pages(post)).meta.pages.map((it) => open.mount.place(it.path)))
			contentRows.push([keys.content(post.id, routeOf(path)), () => noted(ask('content', post.id, path))]);
	}
	await write('content', contentRows);

	const markupRows = markup.flatMap((text, index) =>
		[undefined, ...(use.markup.get(text) ? posts : [])].map(
			(post): Row => [keys.markup(index, post?.id), () => noted(ask('markup', text, post?.id))],
		),
	);
	await write('markup', markupRows);
	// What the engine renders later links to the theme's fonts and stylesheets.
	if (use.withAnyMarkup.length > 0) await publication.commonToPages();
	await write('frames', await frameRows(open, ask, use, routes));
	await write('images', await images.rows(publication, ask));
}
