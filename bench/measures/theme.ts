// As build.ts, with `layout: 'theme'` and the tests' theme `lighthouse`, Yoast's fields, an extension that adds to
// every head, and rehype-slug with a cache key. `--theme` takes another theme. One whose lists show whole posts takes
// longer.
//
// The cold build misses its target because both cores are busy. There are 45 s of work: 12.5 for Astro, 9 for entries,
// 10.5 for templates and their lists, and 2.7 for SEO heads. The warm build has the costs that build.ts names.

import { appendFileSync, cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { astroProject, type Built, PLAIN, plainConfig, REPOSITORY } from '../astro-project.ts';
import { exportFor } from '../export.ts';
import { type Bench, medians, type Row, skipped, timedRow } from '../measure.ts';

const POSTS = 5000;
const EDITED = 'Entries rendered again after an edit of the footer';

/** Yoast's fields in the export turn on the built-in extension for it, and the user's own adds to every head. */
const configOf = (
	source: string,
	theme: string,
): string => `import gutenberg, { defineExtension } from 'astro-gutenberg';
import rehypeSlug from 'rehype-slug';

const seo = defineExtension({
	name: 'seo',
	cacheKey: '1',
	head({ request, entry, archive, site }) {
		const meta = (name, content) => ({ tag: 'meta', attributes: { name, content } });
		const keywords = Object.values(entry?.terms ?? {}).flat().map(({ name }) => name);
		const itemListElement = archive?.entries.map(({ title, href }, index) => ({
			'@type': 'ListItem',
			position: index + 1,
			name: title,
			url: new URL(href, 'https://new.example').href,
		}));
		const list = { '@context': 'https://schema.org', '@type': 'ItemList', itemListElement };
		return [
			meta('twitter:site', '@example'),
			meta('application-name', site.settings.title),
			...(entry?.author ? [meta('author', entry.author.name)] : []),
			...(keywords.length > 0 ? [meta('keywords', keywords.join(', '))] : []),
			...(request.page > 1 ? [meta('robots', 'noindex, follow')] : []),
			...(archive ? [{ tag: 'script', attributes: { type: 'application/ld+json' }, content: JSON.stringify(list) }] : []),
		];
	},
});

const headingIds = defineExtension({ name: 'heading-ids', cacheKey: '1', rehypePlugins: [rehypeSlug] });

export default {
	site: 'https://new.example',
	integrations: [
		gutenberg({
			source: ${JSON.stringify(source)},
			theme: ${JSON.stringify(theme)},
			layout: 'theme',
			extensions: [seo, headingIds],
			images: false,
			network: 'none',
			pages: { redirects: false, search: false },
		}),
	],
};`;

function renderedRow(measure: string, { log }: Built): Row {
	const ours = /Of the entries, ([\d,]+) had to be rendered/.exec(log)?.[1] ?? 'all';
	return { measure, ours, beside: '', theirs: '', ratio: '', target: '0', isMet: ours === '0' };
}

export default async function (bench: Bench): Promise<Row[]> {
	const source = await exportFor(bench, POSTS, true);
	const given = bench.theme ?? join(REPOSITORY, 'test/themes/lighthouse');
	const theme = join(bench.folder, basename(given));
	cpSync(given, theme, { recursive: true });
	const [ours, plain] = [astroProject(bench.folder, 'themed'), astroProject(bench.folder, 'plain')];
	ours.write({ 'astro.config.mjs': configOf(source, theme) });
	const [cold = 0, warm = 0, theirs = 0] = await medians(async (number) => {
		ours.clearCache();
		const builds = [await ours.build(), await ours.build()];
		if (number === 1) plain.write(plainConfig(ours));
		return [...builds, await plain.build()].map((built) => built.seconds);
	});
	const what = bench.export ? 'the export' : `${(bench.posts ?? POSTS).toLocaleString('en')} posts`;
	const rows = [
		timedRow(`Cold build of ${what} under ${basename(given)}, with SEO and rehype`, cold, PLAIN, theirs, 1.8),
		timedRow('The same, warm', warm, PLAIN, theirs, 1.25),
	];
	const footer = join(theme, 'parts/footer.html');
	if (!existsSync(footer)) return [...rows, skipped(EDITED, '', 'The theme has no parts/footer.html.')];
	appendFileSync(footer, '<!-- wp:paragraph --><p>Edited.</p><!-- /wp:paragraph -->');
	return [...rows, renderedRow(EDITED, await ours.build())];
}
