import { decodeHTML } from 'entities';

function letters(html: string): string {
	return decodeHTML(html.replace(/<[^<>]*>/g, '')).replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Undoes the paragraph that WordPress puts around a short text. */
export function withoutParagraph(html: string): string {
	const trimmed = html.trim();
	const isOne = trimmed.lastIndexOf('<p>') === 0 && trimmed.endsWith('</p>');
	return isOne ? trimmed.slice('<p>'.length, -'</p>'.length) : trimmed;
}

/** A visitor gets an excerpt whether the author wrote one or not. One that WordPress cut from the content is dropped. */
export function writtenExcerpt(excerpt: string | undefined, content: string): string | undefined {
	const html = withoutParagraph(excerpt ?? '');
	// WordPress ends its own with an ellipsis, and themes with a link to the entry.
	const isCut = html.endsWith('[&hellip;]') || /class=["'][^"']{0,99}(?:more-link|read-more)|&hellip; ?<a /.test(html);
	return isCut || letters(content).startsWith(letters(html)) ? undefined : html;
}

/** WordPress starts an attachment's description with a link to the file. */
export function writtenDescription(html: string): string {
	const start = '<p class="attachment">';
	return withoutParagraph(html.startsWith(start) ? html.slice(html.indexOf('</p>') + '</p>'.length) : html);
}

/** A generated name, as its prefix and its number. Presets, as in `wp-duotone-duotone-1`, are not among them. */
const GENERATED =
	/(["' ](?:wp-(?:elements|container(?:-content|-[a-z-]{1,80}-is-layout)?|duotone-(?:unset|[\da-f-]{6,80})|block-(?:gallery|search__input|categories|archives))-|is-style-[\w-]{1,80}--))(\d{1,6})(?=["' ])|(Id&quot;:&quot;|data-wp-key=")([\da-f]{13})\b/g;

/**
 * WordPress numbers some classes through a whole request, and gives lightboxes random ids. Numbered afresh,
 * an entry's HTML is the same whenever it was fetched, and whatever was fetched with it.
 */
export function withStableIds(html: string, entry: number): string {
	const numbers = new Map<string, number>();
	const renumber = (
		name: string,
		prefix?: string,
		_number?: string,
		randomPrefix?: string,
		random?: string,
	): string => {
		const key = random ?? name.slice(1);
		const number = numbers.get(key) ?? numbers.size + 1;
		numbers.set(key, number);
		return `${prefix ?? randomPrefix}${entry}${String(number).padStart(3, '0')}`;
	};
	return html.replace(/<[^<>]+>/g, (tag) => tag.replace(GENERATED, renumber));
}

const REQUEST_PARAMETERS = new Set(['_fields', 'include', 'per_page', 'rest_route', '_']);

/** Paging and login links are made from the URL of the request, which here was the API's. */
export function withoutApiLinks(html: string): string {
	return html.replace(/ href="([^"?]*)\?([^"]*)"/g, (attribute, path: string, query: string) => {
		if (!query.includes('_fields')) return attribute;
		const parameters = [...new URLSearchParams(decodeHTML(query))];
		const isApi = parameters.some(([name]) => name === '_fields') && parameters.some(([name]) => name === 'include');
		const kept = parameters.filter(([name, value]) =>
			isApi ? !REQUEST_PARAMETERS.has(name) : !/[?&]_fields=id/.test(value),
		);
		if (kept.length === parameters.length) return attribute;
		const rest = new URLSearchParams(kept).toString().replaceAll('&', '&amp;');
		return ` href="${isApi ? '' : path}${rest || isApi ? `?${rest}` : ''}"`;
	});
}
