import { isMarker } from './markers.ts';
import { endOfMarkup, tagNameAt } from './tokenize.ts';

/** A tag, a comment or a whole element that is left alone, with the text that comes before it. */
interface Piece {
	before: string;
	html: string;
	/** A closing tag's starts with a slash. */
	name: string;
}

const BLOCKS =
	'address area article aside blockquote caption col colgroup dd details div dl dt fieldset figcaption figure footer ' +
	'form h1 h2 h3 h4 h5 h6 header hgroup hr legend li map menu nav ol p pre section style summary table tbody td tfoot ' +
	'th thead tr ul';
const BLOCK_NAMES = new Set(BLOCKS.split(' '));
/** At a paragraph's edges WordPress goes by the start of a name, so that `picture` counts as `p` does. */
const BLOCK_LIKE = new RegExp(`^/?(?:${BLOCKS.replaceAll(' ', '|')}|#)`);
const NO_BREAK_BEFORE = /^\/?(?:p|li|div|d[ldt]|t[hd]|[uo]l|#)/;
/** These get no paragraphs inside. WordPress puts them into a `<script>`, which breaks its code. */
const LEFT_ALONE = new Set(['pre', 'style', 'script', 'svg', 'math', 'textarea']);
const TIGHT_BEFORE = new Set('option /object param /param embed /embed source track figcaption'.split(' '));
const TIGHT_AFTER = new Set('/option object param /param embed /embed source track /figcaption'.split(' '));
/** The name of a marker that stands for a block. No tag has it. */
const MARKER = '#';

const isBlank = (text: string): boolean => !/[^ \t\n\v\f]/.test(text);
const trimStart = (text: string): string => text.replace(/^[ \t\n]+/, '');

function trimEnd(text: string): string {
	let end = text.length;
	while (end > 0 && ' \t\n'.includes(text.charAt(end - 1))) end--;
	return text.slice(0, end);
}

/** The last piece has only text. */
function piecesOf(html: string): Piece[] {
	const pieces: Piece[] = [];
	const neverClosed = new Set<string>();
	let carried = '';
	let at = 0;
	for (let start = html.indexOf('<'); start >= 0; start = html.indexOf('<', at)) {
		let name = tagNameAt(html, start);
		let end = endOfMarkup(html, start);
		if (LEFT_ALONE.has(name) && !neverClosed.has(name)) {
			const closing = html.indexOf(`</${name}>`, end);
			if (closing < 0) neverClosed.add(name);
			else end = closing + name.length + 3;
		}
		const before = carried + html.slice(at, start);
		let tag = html.slice(start, end);
		if (/^<br\s*\/?>$/.test(tag)) tag = '<br />';
		else if (name === 'br') name = '';
		else if (tag.startsWith('<!--') && isMarker(tag.slice(4))) name = MARKER;
		// WordPress knows only the lower-case names.
		else if (!tag.startsWith(name, 1)) name = '';
		at = end;
		const isSecondBreak = name === 'br' && !carried && pieces.at(-1)?.name === 'br' && isBlank(before);
		carried = isSecondBreak ? `${pieces.pop()?.before}\n\n` : '';
		if (!isSecondBreak) pieces.push({ before, html: tag, name });
	}
	pieces.push({ before: `${carried}${html.slice(at)}\n`, html: '', name: '' });
	return pieces;
}

function endsBlock({ name, html }: Piece): boolean {
	if (name === 'hr') return /^<hr\s*\/?>$/.test(html);
	if (name === 'pre' || name === 'style') return html.endsWith(`</${name}>`);
	return name === MARKER || (name.startsWith('/') && BLOCK_NAMES.has(name.slice(1)));
}

/** Groups the pieces into what blank lines and block elements set apart. Each group's last piece has only text. */
function groupsOf(pieces: readonly Piece[]): Piece[][] {
	const hasSources = pieces.some(({ name }) => name === 'source' || name === 'track');
	const groups: Piece[][] = [];
	let group: Piece[] = [];
	let previous: Piece | undefined;
	for (const piece of pieces) {
		let text = piece.before;
		if (previous && endsBlock(previous)) text = `\n\n${text}`;
		if (BLOCK_NAMES.has(piece.name) || piece.name === MARKER) text += '\n\n';
		const last = previous?.name ?? '';
		if (TIGHT_AFTER.has(last) || (hasSources && (last === 'audio' || last === 'video'))) text = trimStart(text);
		if (TIGHT_BEFORE.has(piece.name) || (hasSources && /^\/(?:audio|video)$/.test(piece.name))) text = trimEnd(text);
		const parts = text.split(/\n[ \t\n\v\f]*\n/);
		const before = parts.pop() ?? '';
		for (const part of parts) {
			groups.push([...group, { before: part, html: '', name: '' }]);
			group = [];
		}
		group.push({ ...piece, before });
		previous = piece;
	}
	return [...groups, group];
}

const OPEN: Piece = { before: '', html: '<p>', name: 'p' };
const closeAfter = (before: string): Piece => ({ before, html: '</p>', name: '/p' });

/** A group with the paragraph tags that it needs: none at an edge where it has a block element. */
function wrap(group: Piece[]): Piece[] {
	if (group[0]) group[0].before = group[0].before.replace(/^\n/, '');
	const tail = group.pop()?.before.replace(/\n$/, '') ?? '';
	const [first, last] = [group[0], group.at(-1)];
	if (!first || !last) return isBlank(tail) ? [] : [OPEN, closeAfter(tail)];
	const startsWithBlock = isBlank(first.before) && BLOCK_LIKE.test(first.name);
	const endsWithBlock = isBlank(tail) && BLOCK_LIKE.test(last.name);

	if (first === last && startsWithBlock && endsWithBlock) return [{ ...first, before: '' }];
	if (first === last && /^\/(?:div|address|form)$/.test(last.name)) {
		return [OPEN, closeAfter(last.before), { ...last, before: '' }];
	}
	const isItem = first.name === 'li' && !tail.includes('\n') && !group.some(({ before }) => before.includes('\n'));
	if (isItem) return [...group, { before: tail, html: '', name: '' }];

	let pieces = group;
	if (last.name === '/blockquote') {
		const inner = group.at(-2);
		const isClosed = inner && inner.name !== 'blockquote' && isBlank(last.before) && BLOCK_LIKE.test(inner.name);
		if (!isClosed) pieces = [...group.slice(0, -1), closeAfter(last.before), { ...last, before: '' }];
	} else if (!endsWithBlock) pieces = [...group, closeAfter(tail)];

	if (!startsWithBlock) return [OPEN, ...pieces];
	first.before = '';
	const second = pieces[1];
	const quotesText = first.name === 'blockquote' && !(second && isBlank(second.before) && BLOCK_LIKE.test(second.name));
	return quotesText ? [first, OPEN, ...pieces.slice(1)] : pieces;
}

/** Writes the pieces, with `<br />` for each line break that no block element makes needless. */
function withLineBreaks(pieces: readonly Piece[]): string {
	let html = '';
	let previous = '';
	for (const [index, { before, html: tag, name }] of pieces.entries()) {
		const lines = before.split('\n');
		for (let number = 0; number < lines.length - 1; number++) {
			const line = lines[number] ?? '';
			const isNeedless =
				(number === 0 && (previous === 'br' ? line === '' : isBlank(line) && BLOCK_LIKE.test(previous))) ||
				(number === lines.length - 2 && isBlank(lines.at(-1) ?? '') && NO_BREAK_BEFORE.test(name));
			html += trimEnd(line) + (isNeedless ? '\n' : '<br />\n');
		}
		html += lines.at(-1);
		const next = pieces[index + 1];
		const isNeedless =
			name === 'br' &&
			((isBlank(before) && BLOCK_LIKE.test(previous)) ||
				(next && isBlank(next.before) && NO_BREAK_BEFORE.test(next.name)));
		if (!isNeedless) html += tag;
		previous = name;
	}
	return html;
}

/** WordPress's automatic paragraphs (`wpautop`): a blank line starts a paragraph, and a single line break is kept. */
export function autop(html: string): string {
	if (!/\S/.test(html)) return '';
	const pieces: Piece[] = [];
	for (const group of groupsOf(piecesOf(html.replace(/\r\n?/g, '\n')))) {
		// An open list item ends in text, which belongs before whatever comes next.
		const text = pieces.at(-1)?.html === '' ? (pieces.pop()?.before ?? '') : '';
		const [first, ...rest] = wrap(group);
		if (first) pieces.push({ ...first, before: pieces.length > 0 ? `${text}\n${first.before}` : first.before });
		else if (text) pieces.push({ before: text, html: '', name: '' });
		for (const piece of rest) pieces.push(piece);
	}
	return `${withLineBreaks(pieces)}\n`;
}
