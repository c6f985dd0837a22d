import { element, escapeHtml } from '../html/write.ts';
import type { Finding } from './site-report.ts';

/** The places where a page can be opened, best first. The new site may not be deployed yet, or be out of date. */
export const TARGETS = {
	local: { label: 'local', place: 'your local site, while astro dev or astro preview runs' },
	site: { label: 'site', place: 'the new site' },
	wordpress: { label: 'WordPress', place: 'WordPress' },
	editor: { label: 'edit', place: "WordPress's editor" },
} as const;

type Target = keyof typeof TARGETS;
export type PageLinks = Partial<Record<Target, string>>;

/** Where the links of the report's page lead. */
export interface ReportLinks {
	page(path: string): PageLinks;
}

/** An address may come from the source, so only those of the web are linked, and never with a password. */
function webUrl(text: string | undefined): string | undefined {
	const url = text === undefined ? null : URL.parse(text);
	if (!url || !/^https?:$/.test(url.protocol)) return undefined;
	return Object.assign(url, { username: '', password: '' }).href;
}

export function usableLinks(links: PageLinks): [target: Target, url: string][] {
	return (Object.keys(TARGETS) as Target[]).flatMap((target) => {
		const url = webUrl(links[target]);
		return url ? [[target, url]] : [];
	});
}

/** A page's path as the link to the best place that has it, then short links to the others. */
export function pageHtml({ path, blockPath }: Finding['pages'][number], links: ReportLinks): string {
	const [first, ...others] = usableLinks(links.page(path));
	const more = others.map(([target, href]) => element('a', { href }, TARGETS[target].label));
	const block = blockPath && element('span', {}, `block [${blockPath.join(', ')}]`);
	const name = first ? element('a', { href: first[1] }, escapeHtml(path)) : escapeHtml(path);
	const rest = [block, ...more].filter(Boolean).join(' ');
	return rest ? `${name} ${element('small', {}, rest)}` : name;
}
