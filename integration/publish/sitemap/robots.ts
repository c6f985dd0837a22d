/** Writes the new site's robots.txt, with those of a live site's rules that still mean something. */
import type { Robots, RobotsGroup, RobotsRule } from '../../../src/site/robots-txt.ts';

/** What only WordPress has. Its uploads keep their addresses. */
const OF_WORDPRESS = /\/(?:wp-(?:admin|includes|json|[\w-]+\.php|content\/(?!uploads))|xmlrpc\.php)|rest_route/;
const EVERYTHING = /^(?:\/\**|\*+)$/;
const KEPT_NAMES = ['allow', 'disallow', 'crawl-delay', 'content-signal'];

export interface RobotsPlaces {
	/** WordPress's folder and Astro's `base`, each with a slash at both ends. */
	from: string;
	to: string;
	sitemap?: string;
}

const isPath = ({ name }: RobotsRule): boolean => name === 'allow' || name === 'disallow';

/** Whether the rules keep every crawler from the whole site. A WordPress that is only a source often hides itself so. */
export function hidesAll({ groups }: Robots, folder: string): boolean {
	const isAll = ({ name, value }: RobotsRule): boolean =>
		name === 'disallow' && (EVERYTHING.test(value) || value === folder);
	return groups.some(({ agents, rules }) => agents.includes('*') && rules.some(isAll));
}

function movedRule(rule: RobotsRule, { from, to }: RobotsPlaces): RobotsRule | [] {
	const { name, value } = rule;
	if (!KEPT_NAMES.includes(name) || !value || OF_WORDPRESS.test(value)) return [];
	if (!isPath(rule) || value.startsWith('*')) return rule;
	if (value.startsWith(from)) return { name, value: to + value.slice(from.length) };
	// Any other path is another site's, on the same host.
	return /^\/(?:\*|$)/.test(value) ? { name, value: to + value.slice(1) } : [];
}

/** A group with no rule still frees its crawlers from the rules for all. */
function groupText({ agents, rules }: RobotsGroup): string {
	const lines = rules.map(({ name, value }) => `${name.replace(/^./, (first) => first.toUpperCase())}: ${value}`);
	return [...agents.map((it) => `User-agent: ${it}`), ...(lines.length > 0 ? lines : ['Disallow:'])].join('\n');
}

export function robotsText(given: readonly RobotsGroup[], places: RobotsPlaces): string {
	// Plugins each add a group for all crawlers, and not every crawler joins them.
	const isForAll = ({ agents }: RobotsGroup): boolean => agents.join() === '*';
	const forAll = { agents: ['*'], rules: given.filter(isForAll).flatMap(({ rules }) => rules) };
	const groups = [forAll, ...given.filter((it) => !isForAll(it))].map(({ agents, rules }) =>
		groupText({ agents, rules: rules.flatMap((it) => movedRule(it, places)) }),
	);
	return `${[...groups, ...(places.sitemap ? [`Sitemap: ${places.sitemap}`] : [])].join('\n\n')}\n`;
}
