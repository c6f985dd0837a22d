import { wxr } from '../../../content-adapters/index.ts';
import type { Diagnostic } from '../../../src/errors/diagnostic.ts';
import { amendSource } from '../../../src/extensions/amend.ts';
import { polylang } from '../../../src/extensions/polylang/index.ts';
import { qtranslate } from '../../../src/extensions/qtranslate/index.ts';
import { wpml } from '../../../src/extensions/wpml/index.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { folderWith, loadIn, siteOf, xmlExport } from '../../support/export.ts';

export const HOME = 'https://blog.example';
export const EXTENSIONS = [polylang, wpml, qtranslate];

/** A value in PHP's format. */
export function php(value: unknown): string {
	if (typeof value === 'string') return `s:${Buffer.byteLength(value)}:"${value}";`;
	if (typeof value !== 'object' || !value) return typeof value === 'number' ? `i:${value};` : `b:${Number(value)};`;
	const pairs = Object.entries(value).map(([key, item]) => php(Array.isArray(value) ? Number(key) : key) + php(item));
	return `a:${pairs.length}:{${pairs.join('')}}`;
}

export const inTerm = (taxonomy: string, slug: string, name = slug) =>
	`<category domain="${taxonomy}" nicename="${slug}">${name}</category>`;

/** What the language plugins make of a source, and the site that comes of it. */
export async function amended(loaded: SourceSite) {
	const reports: Diagnostic[] = [];
	const options = { extensions: EXTENSIONS, settings: {} } as never;
	const source = await amendSource(loaded, { root: '/', options, report: (it) => void reports.push(it), watch() {} });
	const site = siteOf(source);
	return {
		source,
		site,
		reports,
		roots: source.languages?.map(({ slug, home }) => `${slug} ${home}`),
		/** The paths of an entry and its translations, by language. */
		group: (id: number) => {
			const ids = Object.entries(site.translations('post', id));
			return Object.fromEntries(ids.map(([tag, other]) => [tag, site.post(other ?? 0)?.path]));
		},
	};
}

export async function fromXml(xml: string) {
	return amended(await loadIn(folderWith({ 'export.xml': xml }), wxr('./export.xml')));
}

export const fromRecords = (...records: string[]) => fromXml(xmlExport(...records));
