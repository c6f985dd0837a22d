import { refIdsIn } from './ref-ids.ts';

/** Extracts the part of saved content that WordPress shows to everyone, unless a plugin holds it back. */

/** What is known of the site's other markup. */
export interface SiteMarkup {
	/** Whether a plugin renders this block, and so decides what becomes of its saved HTML. */
	isDynamic(name: string): boolean;
	/** The saved content of a synced pattern. */
	pattern(id: number): string | undefined;
}

const DELIMITER = /^\s+(\/)?wp:([\w/-]+)\s/;
/** These repeat, choose or replace the blocks in them. */
const CHOOSING = /^(?:comment|navigation|playlist|post-comments|post-template|query|social-link|term)/;
const CONDITIONAL = /"bindings":|"blockVisibility":\s*false/;
const UNSHOWN = /<(script|style|svg|noscript|template)\b[\s\S]*?(?:<\/\1>|$)/gi;
const SHORTCODE = /\[(\/?)([^\s<>&/[\]=]{1,100})([^[\]]*)\]/g;
/** What these enclose is shown. */
const OPEN_SHORTCODES = new Set(['caption', 'wp_caption', 'embed']);

function withoutBlocks(content: string, markups: SiteMarkup, seen: Set<number>): string {
	let kept = '';
	/** How deep in a block that is left out. */
	let depth = 0;
	let done = 0;
	for (const { 0: whole, 1: comment = '', index } of content.matchAll(/<!--([\s\S]*?)(?:-->|$)/g)) {
		if (depth === 0) kept += content.slice(done, index);
		done = index + whole.length;
		// On the entry's own page, this hides all that comes before it.
		if (comment === 'noteaser') kept = '';
		if (depth === 0) kept += '<hr>';
		const [, isCloser, fullName] = DELIMITER.exec(comment) ?? [];
		const name = fullName?.replace(/^core\//, '');
		if (name === undefined) continue;
		const step = isCloser ? -1 : comment.endsWith('/') ? 0 : 1;
		const isLeftOut = CONDITIONAL.test(comment) || (name.includes('/') ? markups.isDynamic(name) : CHOOSING.test(name));
		if (depth > 0 || (isLeftOut && !isCloser)) depth += step;
		else if (name === 'block') {
			const [id = Number.NaN] = refIdsIn(comment);
			if (!seen.has(id)) kept += withoutBlocks(markups.pattern(id) ?? '', markups, seen.add(id));
		}
	}
	return depth === 0 ? kept + content.slice(done) : kept;
}

/** A shortcode may hide what it encloses, so that goes too. [audio] and [video] leave their URL, like an embed. */
function withoutShortcodes(html: string): string {
	const tags = [...html.matchAll(SHORTCODE)];
	const lastClosers = new Map(tags.flatMap(({ 1: isCloser, 2: tag, index }) => (isCloser ? [[tag, index]] : [])));
	let kept = '';
	let done = 0;
	let enclosing: string | undefined;
	for (const { 0: whole, 1: isCloser, 2: tag = '', 3: attributes = '', index } of tags) {
		const url = tag === 'audio' || tag === 'video' ? /https?:\/\/[^\s"']+/.exec(attributes)?.[0] : undefined;
		if (enclosing === undefined) kept += `${html.slice(done, index)}<hr>\n${url ?? ''}\n`;
		done = index + whole.length;
		if (isCloser && tag === enclosing) enclosing = undefined;
		else if (!isCloser && !OPEN_SHORTCODES.has(tag) && (lastClosers.get(tag) ?? 0) > index) enclosing ??= tag;
	}
	return kept + html.slice(done);
}

/** The result is only for comparing words and URLs. It is not fit to publish. */
export function alwaysShown(content: string, markups: SiteMarkup): string {
	return withoutShortcodes(withoutBlocks(content, markups, new Set()).replace(UNSHOWN, '<hr>'));
}
