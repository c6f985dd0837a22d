/** Where WordPress serves each of our pages. The option `pages` may have moved them, and permalinks may be plain. */

import { inLanguage } from '../../../../src/site/languages.ts';
import type { SiteArchive } from '../../../../src/site/model.ts';
import { routesOf } from '../../../../src/site/options.ts';
import { linkInLanguage } from '../../../../src/site/read-languages.ts';
import { type Planned, requestOf } from '../../planned.ts';
import type { OpenSite } from '../../project.ts';

function withParameter(link: string, name: string, value: string | number): string {
	return `${link}${link.includes('?') ? '&' : '?'}${name}=${value}`;
}

/** As `get_pagenum_link` and `_wp_link_page`. `base` is the segment before the number in a pretty permalink. */
function pagedLink(link: string, number: number, name: string, base = ''): string {
	if (number < 2) return link;
	if (link.includes('?')) return withParameter(link, name, number);
	return link.endsWith('/') ? `${link}${base}${number}/` : `${link}/${base}${number}`;
}

/** The function gives nothing for a page that WordPress cannot have. */
export function createAddresses({
	source,
	engine: { site, options },
}: OpenSite): (planned: Planned) => string | undefined {
	const { home } = site.settings;
	const linksOf = (records: readonly { id?: number; link?: string }[] = []): Map<unknown, string | undefined> =>
		new Map(records.map(({ id, link }) => [id, link]));
	const [entries, terms, authors] = [linksOf(source.entries), linksOf(source.terms), linksOf(source.authors)];
	const isPlain = source.entries.some(({ type = 'post', link }) => type === 'post' && link?.includes('?p='));
	const keepsDates = !isPlain && typeof routesOf(options.pages).dates !== 'string';

	function archiveLink(archive: SiteArchive): string | undefined {
		const { settings } = inLanguage(site, archive.language);
		const { frontPage, postsPage } = settings;
		const usual = site.url(archive.path);
		const own = (link: string): string => (archive.language ? linkInLanguage(link, settings) : link);
		switch (archive.kind) {
			case 'home':
				return postsPage ? entries.get(postsPage) : frontPage ? undefined : own(`${home}/`);
			case 'term':
				return terms.get(archive.term) ?? own(usual);
			case 'author':
				return own(authors.get(archive.author) ?? `${home}/?author=${archive.author}`);
			case 'date':
				return own(keepsDates ? usual : `${home}/?m=${archive.period.replaceAll('-', '')}`);
			case 'type': {
				if (isPlain) return own(`${home}/?post_type=${archive.type}`);
				const link = source.postTypes?.find(({ name }) => name === archive.type)?.archiveLink;
				return own(link?.startsWith('/') ? site.url(link) : (link ?? usual));
			}
		}
	}

	return (planned) => {
		if (planned.kind === 'search')
			return linkInLanguage(`${home}/?s=`, inLanguage(site, requestOf(planned, site).language).settings);
		if (planned.kind === 'archive') {
			const link = archiveLink(planned.object);
			return link && pagedLink(link, planned.page, 'paged', 'page/');
		}
		if (planned.kind !== 'entry') return undefined;
		const { object: post, page, list } = planned;
		const isFront = post.id === inLanguage(site, post.language).settings.frontPage;
		const link = pagedLink(entries.get(post.id) ?? site.url(post.path), page, 'page', isFront ? 'page/' : '');
		return list ? withParameter(link, `${list.key}-page`, list.number) : link;
	};
}
