/**
 * An SEO plugin's breadcrumbs show the page that they are on, also in a list's copy of an entry. The REST API renders
 * them apart from any page, and for an export they are rendered empty, so their trail is put in here.
 */

import { parseMarkupElement } from '../html/html-element.ts';
import type { Environment } from '../site/environment.ts';
import { oncePer } from '../values/collections.ts';
import { contains } from '../values/contains.ts';
import { splice } from '../values/splice.ts';
import type { OptimizePage } from './page.ts';

const breadcrumbsOf = oncePer((extensions: OptimizePage['options']['extensions']) =>
	extensions.flatMap(({ source }) => source?.seo?.breadcrumbs ?? []),
);

export async function withTrails(
	given: string,
	page: OptimizePage,
	{ trailOf, sourceUrl }: Environment,
): Promise<string> {
	let html = given;
	for (const markup of breadcrumbsOf(page.options.extensions)) {
		if (!contains(html, markup.className)) continue;
		// In an export, breadcrumbs that have text were pasted there.
		const found = parseMarkupElement(html)
			.selectAll(markup.last)
			.filter(({ parent, text }) => parent?.tag && (sourceUrl || !text));
		const crumbs = found.length > 0 && (await trailOf?.(page.request));
		if (!crumbs) continue;
		const lasts = new Map(found.flatMap((last) => (last.parent ? [[last.parent, last] as const] : [])));
		const outermost = [...lasts].filter(([it]) => ![...lasts.keys()].some((other) => other.descendants.includes(it)));
		html = splice(
			html,
			outermost.map(([{ contentStart: start, contentEnd: end }, last]) => ({
				start,
				end,
				text: markup.html(crumbs, last),
			})),
		);
	}
	return html;
}
