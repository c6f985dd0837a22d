/** Finds the media shortcodes in saved markup. */
import { shortcodeTagsIn } from '../../../html/shortcode-tags.ts';
import type { Span } from '../../../values/splice.ts';
import { SERVICES } from './services.ts';

/** One shortcode as it is written. Its span is that of the opening tag. */
export interface Use extends Span {
	tag: string;
	attributeText: string;
	closer?: Span;
}

const NAMES = [...SERVICES.keys(), 'audio', 'video', 'flv', 'quicktime', 'slideshow'];
/** A name also ends at the colon of `[audio:URL]`. */
const NAME = new RegExp(`\\[(${NAMES.join('|').replaceAll('.', '\\.')})(?=[\\s=:\\]/]|&nbsp;)`, 'iy');
const ANY_NAME = new RegExp(NAME.source, 'i');

function tagAt(markup: string, start: number): string {
	NAME.lastIndex = start;
	return NAME.exec(markup)?.[1] ?? '';
}

/**
 * A closing tag goes with the last opening one before it. WordPress takes the first, and so would lose all that lies
 * between a `[youtube=URL]` and a later `[youtube]id[/youtube]`.
 */
export function findUses(markup: string): Use[] {
	if (!markup.includes('[') || !ANY_NAME.test(markup)) return [];
	const uses: Use[] = [];
	const open = new Map<string, Use>();
	for (const { name, kind, start, end, isWhole, code } of shortcodeTagsIn(markup)) {
		if (!isWhole || code !== undefined) continue;
		if (kind === 'closer') {
			const opener = open.get(name);
			if (opener) opener.closer ??= { start, end };
			continue;
		}
		const tag = tagAt(markup, start);
		// A slash at the end may be a URL's own.
		const attributeText = markup.slice(start + 1 + tag.length, end - 1).replace(/(?<=^|[\s"'])\/$/, '');
		// `[TED 2009]` is a citation.
		if (!tag || (tag !== tag.toLowerCase() && !attributeText.includes('://'))) continue;
		const use = { tag, start, end, attributeText };
		uses.push(use);
		open.set(tag, use);
	}
	return uses;
}
