/** Reads a robots.txt, as RFC 9309 has it. */

export interface RobotsRule {
	/** In lower case, such as `disallow`. */
	name: string;
	value: string;
}

export interface RobotsGroup {
	agents: string[];
	rules: RobotsRule[];
}

export interface Robots {
	groups: RobotsGroup[];
	sitemaps: string[];
}

export function parseRobots(text: string): Robots {
	const robots: Robots = { groups: [], sitemaps: [] };
	for (const line of text.split(/[\r\n]+/)) {
		const [, written, rest = ''] = /^\s*([a-z-]+)\s*:([^#]*)/i.exec(line) ?? [];
		const [name, value] = [written?.toLowerCase(), rest.trim()];
		const group = robots.groups.at(-1);
		if (name === 'sitemap') robots.sitemaps.push(value);
		else if (name === 'user-agent' && group?.rules.length === 0) group.agents.push(value);
		else if (name === 'user-agent') robots.groups.push({ agents: [value], rules: [] });
		else if (name) group?.rules.push({ name, value });
	}
	return robots;
}
