/**
 * The paragraphs and line breaks that the plugin gives a form. Unlike `wpautop`, it wraps loose text and controls
 * inside any box too, and closes what is left open.
 */
import { tokenFrom } from '../../html/tokenize.ts';
import { VOID_TAGS } from '../../html/write.ts';
import { wordSet } from '../../values/collections.ts';

/** These get paragraphs around what lies loose in them. */
const BOXES =
	wordSet(`address article aside blockquote caption dd details dialog div dt fieldset figcaption figure footer
	form header li main nav section td th`);
/** These end a paragraph, and get none. */
const STRUCTURES = wordSet(
	'colgroup dl h1 h2 h3 h4 h5 h6 hgroup legend menu ol pre style summary table tbody template tfoot thead tr ul',
);
const INLINE =
	wordSet(`a abbr area audio b bdi bdo button canvas cite code data datalist del dfn em embed i iframe img input
	ins kbd label link map mark math meta meter noscript object optgroup option output picture progress q rp rt ruby s samp
	script select slot small span strong sub sup svg textarea time u var video wbr`);
/** A new line in one of these is no `<br>`. */
const UNBROKEN =
	wordSet(`colgroup dl hgroup menu ol style table tbody tfoot thead tr ul iframe optgroup option picture script
	select textarea`);
/** No other element is the child of one of its own name. */
const NESTING = wordSet('article aside blockquote div fieldset section span');
/** The items whose end tags may be left out: each with those that it ends, and the lists that it belongs to. */
const ITEMS: readonly [items: ReadonlySet<string>, lists: ReadonlySet<string>][] = [
	[wordSet('li'), wordSet('ul ol menu')],
	[wordSet('dt dd'), wordSet('dl')],
	[wordSet('td th'), wordSet('table')],
	[wordSet('tr'), wordSet('table')],
	[wordSet('thead tbody tfoot'), wordSet('table')],
];
const BLANK_LINE = /\n\s*\n/;

class Writer {
	html = '';
	/** The innermost comes last. */
	readonly #open: string[] = [];

	#isIn(...names: string[]): boolean {
		return this.#open.some((it) => names.includes(it));
	}

	/** Closes the innermost element of this name, with all that is open in it. */
	close(name: string): void {
		const index = this.#open.lastIndexOf(name);
		const lists = ITEMS.find(([items]) => items.has(name))?.[1];
		if (index < 0 || this.#open.slice(index).some((it) => lists?.has(it))) return;
		for (const closed of this.#open.splice(index).reverse()) {
			if (!INLINE.has(closed)) this.html = `${this.html.trimEnd().replace(/<br>$/, '').trimEnd()}\n`;
			this.html = closed === 'p' && this.html.endsWith('<p>\n') ? this.html.slice(0, -4) : `${this.html}</${closed}>`;
		}
	}

	/** `isWhole` says that the markup has the element's content and its end too. */
	start(name: string, markup: string, isWhole = VOID_TAGS.has(name)): void {
		const parent = this.#open.at(-1) ?? '';
		if (INLINE.has(name)) {
			if (!this.#open.some((it) => it === 'p' || INLINE.has(it)) && !STRUCTURES.has(parent)) this.start('p', '<p>');
		} else if (name === 'p' || BOXES.has(name) || STRUCTURES.has(name)) this.close('p');
		for (const item of ITEMS.find(([items]) => items.has(name))?.[0] ?? []) this.close(item);
		if (this.#open.at(-1) === name && !NESTING.has(name)) this.close(name);
		if (!isWhole) this.#open.push(name);
		if (!INLINE.has(name) && this.html) this.html = `${this.html.trimEnd()}\n`;
		this.html += markup;
	}

	#lines(text: string, hasBreaks: boolean): void {
		const lines = text.split('\n');
		const trimmed = lines.map((line, index) => {
			const start = index > 0 ? line.trimStart() : line;
			return index < lines.length - 1 ? start.trimEnd() : start;
		});
		this.html += hasBreaks ? trimmed.join('\n').replace(/\n+/g, '<br>\n') : text;
	}

	text(text: string): void {
		const parent = this.#open.at(-1);
		if (this.#isIn('pre', 'template')) this.html += text;
		else if (parent && parent !== 'p' && !BOXES.has(parent)) this.#lines(text, !UNBROKEN.has(parent));
		else this.#paragraphs(text);
	}

	#paragraphs(text: string): void {
		const runs = text.split(BLANK_LINE);
		for (const [index, run] of runs.entries()) {
			if (index > 0) this.close('p');
			// The plugin drops a space that stands alone between two tags.
			if (!run.trim() && (runs.length > 1 || !run.includes('\n'))) continue;
			const isOpen = this.#isIn('p');
			if (!isOpen && run.trim()) this.start('p', '<p>');
			this.#lines(isOpen ? run : run.trimStart(), true);
		}
	}

	finish(): string {
		while (this.#open.length > 0) this.close(this.#open.at(-1) as string);
		return this.html;
	}
}

/** Finished HTML that stands among the template's own. One that `isBlock` opens no paragraph. */
export interface Control {
	html: string;
	isBlock: boolean;
}

function write(writer: Writer, saved: string): void {
	const html = saved.replace(/\r\n?|<br\s*\/?>/gi, '\n');
	let done = 0;
	for (let token = tokenFrom(html, 0); token; token = tokenFrom(html, done)) {
		const { name, start } = token;
		writer.text(html.slice(done, start));
		const closing = name === 'svg' || name === 'math' ? html.indexOf(`</${name}>`, start) : -1;
		done = closing < 0 ? token.end : closing + name.length + 3;
		const markup = html.slice(start, done);
		if (!name) writer.html += markup;
		else if (name.startsWith('/')) writer.close(name.slice(1));
		else writer.start(name, markup, closing >= 0 || VOID_TAGS.has(name));
	}
	writer.text(html.slice(done));
}

/** An empty element stands for a control, with a character that no text has. A `<param>` opens no paragraph. */
const PLACE = /<(?:input|param) \uffff(\d+)>/g;

export function withParagraphs(parts: readonly (string | Control)[]): string {
	const writer = new Writer();
	const places = parts.map((part, index) =>
		typeof part === 'string' ? part.replaceAll('\uffff', '') : `<${part.isBlock ? 'param' : 'input'} \uffff${index}>`,
	);
	write(writer, places.join(''));
	return writer.finish().replace(PLACE, (_, index: string) => (parts[Number(index)] as Control).html);
}
