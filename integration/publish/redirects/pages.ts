/** The small pages that lead on, for hosts that have no rules. */
import { routesOf } from '../../../src/site/options.ts';
import { toSegment } from '../../../src/site/paths.ts';
import type { Publication } from '../publication.ts';
import type { Redirect } from './gather.ts';
import { redirectHtml } from './html.ts';

/** What hosts read, or take for a folder's page. A folder of such a name would be in their way. */
const RESERVED = /^\/(?:[._]|vercel\.json|redirects\.nginx\.conf)|\/index\.(?!html$)\w+\/?$/;

/** Anyone may have typed a rule, so its address need not be one that a file can have. */
export function canBeFile(path: string): boolean {
	const segments = path.replace(/^\/|\/$/g, '').split('/');
	const isPlain = path === '/' || segments.every((it) => it !== '' && toSegment(it) === it);
	return isPlain && Buffer.byteLength(path) < 700 && !RESERVED.test(path);
}

const isBelowFile = (path: string, isServed: (path: string) => boolean): boolean =>
	[...path.matchAll(/\.\w+(?=\/.)/g)].some(({ 0: ending, index }) => isServed(path.slice(0, index) + ending));

export function redirectPages(
	publication: Publication,
	redirects: readonly Redirect[],
	isServed: (path: string) => boolean,
): { path: string; file: string; make(): Promise<string> }[] {
	const { urls, options } = publication.open.project;
	return redirects.flatMap(({ from, query, to, isRule, isForHosts, isUpload }) => {
		if (to === undefined || query || isForHosts) return [];
		if (isRule && !(routesOf(options.pages).redirects && canBeFile(from) && !isBelowFile(from, isServed))) return [];
		const make = async (): Promise<string> => redirectHtml(isUpload ? await publication.upload(to) : to, urls);
		return { path: from, file: urls.file(from), make };
	});
}
