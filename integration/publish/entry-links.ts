/** Where the built-in template leads from an entry, beyond what the entry itself says. */
import type { Post, Site } from '../../src/site/model.ts';
import { isThemed } from '../../src/site/options.ts';
import { PERIOD_LENGTHS } from '../../src/site/post-index.ts';
import { remembered } from '../../src/values/collections.ts';
import { hasOwnMain, type Planned } from './planned.ts';
import type { Publication } from './publication.ts';
import type { EntryLinks } from './types.ts';

const datePaths = new WeakMap<Site, Map<string, string>>();

/** The archive of its day. A page may have taken that path, and then it is that of the month or the year. */
function datePath({ type, date, language }: Post, site: Site): string | undefined {
	if (type !== 'post') return undefined;
	const paths = remembered(datePaths, site, () => {
		const dated = site.archives().filter((it) => it.kind === 'date');
		return new Map(dated.map((it) => [`${it.language} ${it.period}`, it.path]));
	});
	return [PERIOD_LENGTHS.day, PERIOD_LENGTHS.month, PERIOD_LENGTHS.year]
		.map((length) => date.slice(0, length))
		.map((period) => paths.get(`${language} ${period}`) ?? paths.get(`undefined ${period}`))
		.find(Boolean);
}

/** There are none where another template shows the entry, so that its page does not change with its neighbours. */
export function entryLinks(publication: Publication, planned: Planned): EntryLinks {
	const { open } = publication;
	const { options, urls } = open.project;
	if (planned.kind !== 'entry' || planned.object.type === 'page') return {};
	if (isThemed(options) || hasOwnMain(planned, open)) return {};
	const { site } = open.engine;
	const linkTo = (id: number | undefined): EntryLinks['next'] => {
		const post = id === undefined ? undefined : site.post(id);
		return post && { title: post.title, href: urls.href(post.path) };
	};
	const { previous, next } = publication.selector().adjacent(planned.object.id);
	const date = datePath(planned.object, site);
	return { date: date && urls.href(date), previous: linkTo(previous), next: linkTo(next) };
}
