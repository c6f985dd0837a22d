import { decodeXML } from 'entities';
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { type ByteText, toBytes } from '../../src/values/byte-text.ts';
import { CDATA_END, CDATA_START, scanField } from './cdata.ts';
import { checkFieldLength, MAX_FIELD } from './fault.ts';

export type Attributes = ReadonlyMap<ByteText, ByteText>;

export interface XmlHandler {
	/** Whether text is of any use just now. Most of it only indents. */
	readonly wantsText: boolean;
	open(name: ByteText, attributes: Attributes): void;
	/** Tags come as they are written, whether they match or not. */
	close(name: ByteText): void;
	/** `offset` is given for text that stands there just as it is. */
	text(text: ByteText, offset?: number): void;
}

const NO_ATTRIBUTES: Attributes = new Map();
/** The most white space between a field's tag and its CDATA section. */
const MAX_INDENT = 40;
/** The start of a CDATA section, or a `<` that can start no markup, as in "I <3 it". */
const LITERAL = /<(?=!\[CDATA\[|[^A-Za-z_:/!?\xc3-\xef])/g;
/** Other entities stay as they are written, which is right for text that is HTML. */
const ENTITY = /&(?:amp|lt|gt|quot|apos|#\d{1,8}|#x[\da-f]{1,8});/gi;

function decodeEntities(text: ByteText): ByteText {
	if (!text.includes('&')) return text;
	return text.replace(ENTITY, (entity) => {
		const character = decodeXML(entity.toLowerCase());
		return /[^\t\n\r\x20-\ufffc]/.test(character) ? entity : toBytes(character);
	});
}

/**
 * Streams XML through htmlparser2's SAX tokenizer, which reads on past bare ampersands and PHP's warnings. Most of an
 * export is CDATA, whose end `indexOf` finds many times as fast, so the tokenizer is not shown that.
 */
export class XmlParser implements TokenizerCallbacks {
	readonly #handler: XmlHandler;
	readonly #tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, this);
	/** The text that is not done with. The positions below are in it. */
	#text: ByteText = '';
	/** The tokenizer has been given all before this. */
	#fed = 0;
	/** The handler has been told of all before this. If it is also `#fed`, the tokenizer is not inside a tag or comment. */
	#done = 0;
	/** Fields before this have been checked for a stray `]]>`. */
	#checked = 0;
	/** Turns one of the tokenizer's offsets into a position. */
	#shift = 0;
	#dropped = 0;
	#wanted = 0;

	#name: ByteText = '';
	/** Where the content of the element `#name` starts. */
	#contentStart = Number.NEGATIVE_INFINITY;
	#attributes: Map<ByteText, ByteText> | undefined;
	#key: ByteText = '';
	#value: ByteText = '';

	constructor(handler: XmlHandler) {
		this.#handler = handler;
	}

	/** How many bytes came before the tag that is being read. */
	get offset(): number {
		return this.#dropped + this.#done;
	}

	/** The handler has been told of all the text so far, and that does not end inside a tag. */
	get isIdle(): boolean {
		return this.#done === this.#text.length && this.#fed === this.#done;
	}

	/** Passes over so many bytes of whole elements, which only an idle parser can. */
	skip(length: number): void {
		this.#dropped += length;
	}

	/** While a field is not whole it waits for more text, but with `slack`, only if it holds more than so many bytes. */
	write(piece: ByteText, slack = 0): void {
		this.#text += piece;
		if (this.#text.length < this.#wanted && this.#text.length > slack + MAX_INDENT) return;
		this.#parse(false);
		this.#dropDone();
		checkFieldLength(this.#text.length);
		// Waiting for twice as much keeps the time for a long field linear.
		this.#wanted = Math.min(this.#text.length * 2, MAX_FIELD + 1);
	}

	end(): void {
		this.#parse(true);
	}

	#parse(isLast: boolean): void {
		const text = this.#text;
		// The last `<` may start something that the next piece goes on with.
		const end = isLast || text.endsWith('>') ? text.length : text.lastIndexOf('<');
		for (let from = this.#fed; ; ) {
			LITERAL.lastIndex = from;
			const start = LITERAL.test(text) ? LITERAL.lastIndex - 1 : end;
			this.#feed(Math.min(start, end));
			if (start >= end) return;
			if (this.#done === start && !this.#takeLiteral(start, isLast)) return;
			from = Math.max(this.#fed, start + 1);
		}
	}

	#feed(end: number): void {
		if (end <= this.#fed) return;
		this.#tokenizer.write(this.#text.slice(this.#fed, end));
		this.#fed = end;
	}

	/** Hands over what `LITERAL` found, unless its end is yet to come. */
	#takeLiteral(start: number, isLast: boolean): boolean {
		const text = this.#text;
		if (text[start + 1] !== '!') {
			this.#handler.text('<');
			this.#skipTo(start + 1);
			return true;
		}
		const first = text.indexOf(CDATA_END, start);
		if (first < 0) return false;
		const isField = start >= this.#checked && this.#startsField(start);
		const isWholeField = isField && this.#closesField(first + CDATA_END.length);
		const close = isField && !isWholeField ? this.#closeInField(start, first, isLast) : first;
		if (close < 0) return false;
		const from = start + CDATA_START.length;
		this.#handler.text(text.slice(from, close), this.#dropped + from);
		this.#skipTo(close + CDATA_END.length + (isWholeField ? this.#name.length + '</>'.length : 0));
		if (isWholeField) this.#handler.close(this.#name);
		return true;
	}

	#skipTo(position: number): void {
		this.#shift += position - this.#fed;
		this.#fed = this.#done = position;
	}

	#closesField(position: number): boolean {
		const text = this.#text;
		const end = position + '</'.length + this.#name.length;
		return text[end] === '>' && text.startsWith('</', position) && text.startsWith(this.#name, position + '</'.length);
	}

	/** Where a field's first section ends, or -1 if more text is needed. In a field with a stray `]]>`, that is at the last. */
	#closeInField(start: number, first: number, isLast: boolean): number {
		const field = scanField(this.#text, start, this.#name);
		if (!field && !isLast) return -1;
		this.#checked = field?.end ?? this.#text.length;
		return field?.isBroken ? this.#text.lastIndexOf(CDATA_END, field.end) : first;
	}

	#startsField(position: number): boolean {
		const gap = position - this.#contentStart;
		return gap === 0 || (gap <= MAX_INDENT && !this.#text.slice(this.#contentStart, position).trim());
	}

	#dropDone(): void {
		const length = Math.max(0, this.#done - MAX_INDENT);
		this.#text = this.#text.slice(length);
		this.#dropped += length;
		this.#shift -= length;
		this.#fed -= length;
		this.#done -= length;
		this.#checked -= length;
		this.#contentStart -= length;
	}

	#slice(start: number, end: number): ByteText {
		return this.#text.slice(start + this.#shift, end + this.#shift);
	}

	onopentagname(start: number, end: number): void {
		this.#name = this.#slice(start, end);
		this.#attributes = undefined;
	}

	onattribname(start: number, end: number): void {
		this.#key = this.#slice(start, end);
		this.#value = '';
	}

	onattribdata(start: number, end: number): void {
		this.#value += this.#slice(start, end);
	}

	onattribend(): void {
		this.#attributes ??= new Map();
		if (!this.#attributes.has(this.#key)) this.#attributes.set(this.#key, decodeEntities(this.#value));
	}

	onopentagend(end: number): void {
		this.#contentStart = this.#done = end + this.#shift + 1;
		this.#handler.open(this.#name, this.#attributes ?? NO_ATTRIBUTES);
	}

	onselfclosingtag(end: number): void {
		this.onopentagend(end);
		this.#contentStart = Number.NEGATIVE_INFINITY;
		this.#handler.close(this.#name);
	}

	onclosetag(start: number, end: number): void {
		if (this.#text[end + this.#shift] === '>') this.#done = end + this.#shift + 1;
		this.#handler.close(this.#slice(start, end));
	}

	ontext(start: number, end: number): void {
		this.#done = end + this.#shift;
		if (this.#handler.wantsText) this.#handler.text(decodeEntities(this.#slice(start, end)));
	}

	/** For a section that comes straight after a comment, say, where it was not clear that it is one. */
	oncdata(start: number, end: number, endOffset: number): void {
		this.#done = end + this.#shift + 1;
		this.#handler.text(this.#slice(start, end - endOffset));
	}

	/** Inside an export this is unescaped HTML's doctype, or a damaged CDATA section that may hold a password. */
	ondeclaration(start: number, end: number): void {
		this.#done = end + this.#shift + 1;
		this.#handler.text(`<!${this.#slice(start, end)}>`);
	}

	onattribentity(): void {}
	ontextentity(): void {}
	oncomment(): void {}
	onprocessinginstruction(): void {}
	onend(): void {}
}
