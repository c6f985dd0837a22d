/** Reads the CSS of these entries' pages, as a sync does for the finished HTML that the API gives. */
import { readPageCss } from '../../../content-adapters/live/public-pages/page-css.ts';
import { forEntry, kindOf } from '../../../content-adapters/live/public-pages/site-css.ts';
import { Stylesheets } from '../../../content-adapters/live/public-pages/stylesheets.ts';
import { openRecords } from '../../../src/cache/store.ts';
import type { PublicCopy, PublicSite } from '../../../src/site/public-site.ts';
import type { SourcePageCss, SourceStylesheet } from '../../../src/site/rendering.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import { groupBy } from '../../../src/values/collections.ts';

type Styled = Awaited<ReturnType<typeof readPageCss>>;

export interface EntryWithPages {
	entry: SourceEntry & { id: number };
	copies: readonly PublicCopy[];
}

export interface PageStyles {
	/** By entry. */
	looks: Map<number, SourcePageCss[]>;
	stylesheets: Record<string, SourceStylesheet>;
}

const fileOf = (copy: PublicCopy): { url: URL; text: string } => ({
	url: new URL(copy.url),
	text: copy.body().toString(),
});

export async function readStyles(
	entries: readonly EntryWithPages[],
	publicSite: PublicSite,
	cacheDir: string,
): Promise<PageStyles> {
	const records = openRecords<{ digest: string; styled: Styled }>(cacheDir, 'pageReadings');
	const files = new Stylesheets(async (link) => {
		const answer = await publicSite.file(link);
		return typeof answer === 'string' ? (answer === 'failed' ? answer : 'absent') : fileOf(answer);
	}, []);
	const styles: PageStyles = { looks: new Map(), stylesheets: {} };

	async function readPart(id: number, content: string, copy: PublicCopy): Promise<Styled> {
		const key = `css ${copy.url}`;
		const known = records.get(key);
		if (known?.digest === copy.digest) return known.styled;
		const styled = await readPageCss(fileOf(copy), id, [content], files);
		if (files.failed.size === 0) records.set(key, { digest: copy.digest, styled });
		return styled;
	}

	const withContent = entries.filter(({ entry }) => entry.content);
	for (const alike of groupBy(withContent, ({ entry }) => [kindOf(entry)]).values()) {
		const [{ entry: sample, copies }] = alike as [EntryWithPages];
		const contents = sample.content.split('<!--nextpage-->');
		const found = await Promise.all(copies.map((copy, part) => readPart(sample.id, contents[part] ?? '', copy)));
		const parts = found.filter((it) => it !== undefined);
		if (parts.length < found.length) continue;
		for (const { sheets } of parts) Object.assign(styles.stylesheets, sheets);
		for (const { entry } of alike) {
			const looks = parts.map(({ pageCss }) => forEntry(pageCss, sample.id, entry.id));
			styles.looks.set(entry.id, looks);
		}
	}
	return styles;
}
