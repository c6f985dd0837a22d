import { type Label, label } from '../../render/labels.ts';
import type { SiteArchive, Term } from '../../site/model.ts';
import { formatDate } from '../../site/php-date.ts';
import type { BlockPage } from '../shared/index.ts';
import { singularName } from '../shared/summaries.ts';

type NamedPage = Pick<BlockPage, 'site' | 'options'>;

const FORMATS = new Map<string, Label>([
	['aside', 'Asides'],
	['audio', 'Audio'],
	['chat', 'Chats'],
	['gallery', 'Galleries'],
	['image', 'Images'],
	['link', 'Links'],
	['quote', 'Quotes'],
	['status', 'Statuses'],
	['video', 'Videos'],
]);

const PERIODS = new Map<number, Label>([
	['2024'.length, 'Year:'],
	['2024-03'.length, 'Month:'],
	['2024-03-01'.length, 'Day:'],
]);

/** A year, a month or a day in words. */
function periodName(period: string, { site, options }: NamedPage, dayFormat = site.settings.dateFormat): string {
	const format = period.length === 4 ? 'Y' : period.length === 7 ? label(options, 'F Y') : dayFormat;
	return formatDate(period + '0000-01-01T12:00:00'.slice(period.length), format, site.settings);
}

/** What an archive lists, as plain text. The list of all posts has a name only if a page stands for it. */
export function archiveName(archive: SiteArchive, page: NamedPage): string {
	const { site } = page;
	if (archive.kind === 'term') return site.term(archive.term)?.name ?? '';
	if (archive.kind === 'author') return site.author(archive.author)?.name ?? '';
	if (archive.kind === 'date') return periodName(archive.period, page);
	if (archive.kind === 'home') return (archive.post && site.post(archive.post)?.title) || '';
	return site.postTypes().find(({ name }) => name === archive.type)?.label ?? archive.type;
}

function termTitle({ name, slug, taxonomy }: Term, { site, options }: NamedPage): { prefix: string; name: string } {
	const format = taxonomy === 'post_format' && FORMATS.get(slug.replace('post-format-', ''));
	if (format) return { prefix: '', name: label(options, format) };
	const known = site.taxonomies().find((it) => it.name === taxonomy);
	return { prefix: label(options, '%s:', known ? singularName(known, options) : taxonomy), name };
}

/** As `get_the_archive_title`. The list of all posts is no archive to WordPress. */
export function archiveTitle(archive: SiteArchive, page: NamedPage): { prefix: string; name: string } | undefined {
	const { site, options } = page;
	if (archive.kind === 'home') return undefined;
	if (archive.kind === 'date') {
		const name = periodName(archive.period, page, label(options, 'F j, Y'));
		return { prefix: label(options, PERIODS.get(archive.period.length) ?? 'Day:'), name };
	}
	const term = archive.kind === 'term' ? site.term(archive.term) : undefined;
	if (term) return termTitle(term, page);
	return {
		prefix: label(options, archive.kind === 'author' ? 'Author:' : 'Archives:'),
		name: archiveName(archive, page),
	};
}
