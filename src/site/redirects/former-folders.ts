/** Under `pages.base`, a rule such as `/*` to `/blog/:splat` says where the site was before, and so alone applies outside it. */
import { pagesBase, type SiteOptions } from '../options.ts';
import { decodePercent } from '../paths.ts';
import type { OwnRule } from './options.ts';

type Options = Pick<SiteOptions, 'pages' | 'redirects'>;
export type FolderRule = OwnRule & { from: string };

export function isFolderRule(rule: OwnRule | string, { pages }: Options): rule is FolderRule {
	const base = pagesBase(pages);
	if (base === '/' || typeof rule === 'string' || typeof rule.from !== 'string') return false;
	const leadsToBase = decodePercent(rule.to ?? '') === `${base}:splat`;
	return leadsToBase && /^[^?]*\/\*$/.test(rule.from) && !decodePercent(rule.from).startsWith(base);
}

export const folderRules = (options: Options): FolderRule[] =>
	[options.redirects.rules].flat().filter((rule) => isFolderRule(rule, options));
