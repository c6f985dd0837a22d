import { ASSET_FOLDER, type Assets } from '../../src/cache/assets.ts';
import { decodePercent } from '../../src/site/paths.ts';
import { escapeRegExp } from '../../src/site/redirects/rule.ts';
import { isHashed } from '../runtime/hashed-files.ts';

const ASSET = new RegExp(`(?<=/${ASSET_FOLDER}/)[\\w./%@-]+`, 'g');

/** An answer with other URLs for the assets that the build has not `published`. Those URLs must need no escaping. */
export function relinked(
	answer: unknown,
	assets: Assets,
	published: ReadonlySet<string>,
	urlOf: (name: string) => string,
): unknown {
	const text = JSON.stringify(answer) ?? '';
	const names = (text.match(ASSET) ?? []).map(decodePercent).filter((it) => isHashed(it) && !published.has(it));
	if (names.length === 0) return answer;
	const byUrl = new Map(names.map((name) => [assets.url(name), name]));
	const urls = new RegExp([...byUrl.keys()].map(escapeRegExp).join('|'), 'g');
	return JSON.parse(text.replace(urls, (url) => urlOf(byUrl.get(url) ?? '')));
}
