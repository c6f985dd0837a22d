/** The small pages that lead on, for hosts that have no rules. */
import { routesOf } from '../../../src/site/options.ts';
import { toSegment } from '../../../src/site/paths.ts';
import type { Publication } from '../publication.ts';
import type { Redirect } from './gather.ts';
import { redirectHtml } from './html.ts';

/** What hosts and the build read at the root, where a folder of that name would be in the way. */
const RESERVED = /^\/(?:[._]|vercel\.json|redirects\.nginx\.conf)/;

/** Anyone may have typed a rule, so its address need not be one that a file can have. */
function canBeFile(from: string, isServed: (path: string) => boolean): boolean {
	const segments = from.replace(/^\/|\/$/g, '').split('/');
	const isBelowFile = segments.some(
		(segment, index) =>
			segment.includes('.') && index < segments.length - 1 && isServed(`/${segments.slice(0, index + 1).join('/')}`),
	);
	const isPlain = from === '/' || segments.every((it) => it !== '' && toSegment(it) === it);
	return isPlain && !isBelowFile && from.length < 700 && !RESERVED.test(from);
}

export function redirectPages(
	publication: Publication,
	redirects: readonly Redirect[],
	isServed: (path: string) => boolean,
): { path: string; file: string; make(): Promise<string> }[] {
	const { urls, options } = publication.open.project;
	return redirects.flatMap(({ from, query, to, isRule, isForHosts, isUpload }) => {
		if (to === undefined || query || isForHosts) return [];
		if (isRule && !(routesOf(options.pages).redirects && canBeFile(from, isServed))) return [];
		const make = async (): Promise<string> => redirectHtml(isUpload ? await publication.upload(to) : to, urls.origin);
		return { path: from, file: urls.file(from), make };
	});
}
