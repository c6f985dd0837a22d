/** Takes out of saved markup the blocks that plugins keep from visitors, for a source that cannot ask WordPress. */

import { delimitersIn } from '../blocks/markup/delimiters.ts';
import { unpairedMarkup } from '../render/text/cut.ts';
import type { Visit } from '../site/restricts.ts';
import { offsetAt } from '../values/time-zone.ts';
import type { Restrictions } from './restrictions.ts';

/** A visit at this moment, to a site in this time zone. */
export function visitNow(timeZone: string, metaOf: Visit['metaOf']): Visit {
	return { now: new Date(Date.now() + offsetAt(Date.now(), timeZone) * 1000).toISOString().slice(0, 19), metaOf };
}

interface Span {
	start: number;
	end: number;
	by: string;
	/** It may start or end inside other blocks, whose comments and tags stay. */
	isUneven?: boolean;
}

export interface Restricted {
	/** What a visitor gets. */
	markup: string;
	removed: string;
	/** Who keeps it from visitors, such as "the plugin Groups". */
	by: Set<string>;
}

/** A span whose end is missing runs to the end of the block around it, or of the markup. */
function spansIn(markup: string, rules: Restrictions, visit: Visit): Span[] {
	const spans: Span[] = [];
	const open: string[] = [];
	/** A block's span ends at its depth, and a barrier's at the block `until`. */
	let hidden: { span: Span; depth?: number; until?: string } | undefined;
	for (const { kind, name, attributes = {}, start, end } of delimitersIn(markup)) {
		if (kind === 'closer') {
			// A closer that names no open block closes the innermost, but must not bring hidden text into the open.
			const depth = open.lastIndexOf(name);
			if (depth < 0 && !hidden) open.pop();
			if (depth < 0) continue;
			open.length = depth;
			if (hidden?.depth === undefined || depth > hidden.depth) continue;
			hidden.span.end = depth === hidden.depth ? end : start;
			hidden.span.isUneven = depth < hidden.depth;
			hidden = undefined;
			continue;
		}
		const [plugin, barrier] = rules.barriers.get(name) ?? [];
		if (hidden?.until === name) {
			hidden.span.end = end;
			hidden = undefined;
		} else if (barrier && hidden?.depth !== undefined) {
			// The plugin looks for it in the saved text, so it counts in a hidden block too.
			hidden = { span: Object.assign(hidden.span, { isUneven: true }), until: barrier.until };
		} else if (!hidden) {
			const by = barrier ? `the plugin ${plugin}` : rules.ofBlock(name, attributes, kind === 'opener', visit);
			const isOpen = barrier !== undefined || kind === 'opener';
			const span = by && { start, end: isOpen ? markup.length : end, by, isUneven: barrier !== undefined };
			if (span) spans.push(span);
			if (span && isOpen) hidden = barrier ? { span, until: barrier.until } : { span, depth: open.length };
		}
		// Such markup is either hidden to its end or refused when it is parsed, and a longer list would be slow to search.
		if (kind === 'opener' && open.push(name) > 1000) break;
	}
	return spans;
}

/** There is nothing for markup that has no such block. */
export function withoutRestricted(markup: string, rules: Restrictions, visit: Visit): Restricted | undefined {
	const spans = spansIn(markup, rules, visit);
	if (spans.length === 0) return undefined;
	let [kept, removed, done] = ['', '', 0];
	for (const { start, end, isUneven } of spans) {
		const part = markup.slice(start, end);
		kept += markup.slice(done, start) + (isUneven ? unpairedMarkup(part) : '');
		removed += part;
		done = end;
	}
	return { markup: kept + markup.slice(done), removed, by: new Set(spans.map(({ by }) => by)) };
}
