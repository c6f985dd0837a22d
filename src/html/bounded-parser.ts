import { type DefaultTreeAdapterMap, html, Parser, Token } from 'parse5';

/** Browsers stop nesting here too. */
const MAX_DEPTH = 512;
/** The parser opens each unclosed `<b>` or `<font>` again in every later block, so their number multiplies the tree. */
const MAX_UNCLOSED_FORMATTING = 100;
/** A limit on all such copies in a tree with offsets, where each costs several times as much. */
const MAX_COPIES = 10_000;
const FORMATTING_TAGS = new Set('b big code em font i nobr s small strike strong tt u'.split(' '));

/**
 * The standard's parser, but an element that would lie too deep follows its parent instead. That keeps the parse
 * linear in time, and lets every pass and plugin recurse.
 */
export class BoundedParser extends Parser<DefaultTreeAdapterMap> {
	/** By tag name, the number of closing tags still to come whose elements are closed already. */
	readonly #closed = new Map<string, number>();
	#unclosed = 0;

	#noteClosed(tagName: string, change: number): void {
		this.#closed.set(tagName, (this.#closed.get(tagName) ?? 0) + change);
	}

	#currentName(): string {
		return this.openElements.current?.nodeName.toLowerCase() ?? '';
	}

	override onStartTag(token: Token.TagToken): void {
		// Without attributes the tags are alike, and the standard reopens only three that are alike.
		if (FORMATTING_TAGS.has(token.tagName) && ++this.#unclosed > MAX_UNCLOSED_FORMATTING) token.attrs = [];
		for (let excess = this.openElements.stackTop - MAX_DEPTH; excess >= 0; excess--) {
			const tagName = this.#currentName();
			super.onEndTag({ ...token, type: Token.TokenType.END_TAG, tagName, tagID: html.getTagID(tagName), attrs: [] });
			this.#noteClosed(tagName, 1);
		}
		super.onStartTag(token);
	}

	override onEndTag(token: Token.TagToken): void {
		if (this.#unclosed > 0 && FORMATTING_TAGS.has(token.tagName)) this.#unclosed--;
		const isSpare =
			this.#closed.size > 0 &&
			this.#closed.get(token.tagName) &&
			!(this.openElements.stackTop >= MAX_DEPTH && this.#currentName() === token.tagName);
		if (isSpare) this.#noteClosed(token.tagName, -1);
		else super.onEndTag(token);
	}
}

/** Leaves in a table what the standard moves in front of it, so that the tree has the order of the text. */
export class InPlaceParser extends BoundedParser {
	#copies = 0;

	override _reconstructActiveFormattingElements(): void {
		if (this.#copies > MAX_COPIES) return;
		const before = this.openElements.stackTop;
		super._reconstructActiveFormattingElements();
		this.#copies += this.openElements.stackTop - before;
	}

	override _isElementCausesFosterParenting(): boolean {
		return false;
	}
}
