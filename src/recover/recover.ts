/** Finds the blocks in HTML that WordPress has rendered. Their HTML is finished, so nothing renders them again. */
import { readAttributes } from '../blocks/attributes/read.ts';
import { type AnyBlock, type Attributes, copyBlock, makeBlock, ownHtml, type Reader } from '../blocks/block.ts';
import type { Registry } from '../blocks/block-type.ts';
import { checkSize } from '../blocks/limits.ts';
import { BlockMarkup } from '../blocks/markup/block-markup.ts';
import { readLooseHtml } from '../blocks/parse.ts';
import type { HtmlElement } from '../html/html-element.ts';
import { parseMarkupElement } from '../html/html-tree.ts';
import { attributesToHtml } from '../html/write.ts';
import { generatedStem, type SourceBlock } from '../site/rendering.ts';
import { groupBy } from '../values/collections.ts';
import { asObject, parseJson } from '../values/json.ts';
import { commentOf, inComment } from './attributes.ts';
import { type Around, blockNameOf } from './names.ts';

/** A block's outer element, with those of the blocks in it. */
interface Found extends Around {
	inner: Found[];
}

const ADDED_BY_SERVER =
	/^(?:wp-block-|wp-lightbox-|has-|is-(?:layout-|content-justification-|(?:vertical|horizontal|nowrap)$))/;

/** A source may mark plugins' blocks with their comments. For the search, each pair becomes an element. */
const COMMENT = /<!-- (\/?)wp:([\w-]+\/[\w-]+) (\{[^<>]*\} )?-->/g;
const MARK = 'gutenberg-block';

function withMarkElements(html: string): string {
	return html.replace(COMMENT, (_, isCloser: string, name: string, json?: string) =>
		isCloser ? `</${MARK}>` : `<${MARK}${attributesToHtml({ name, json })}>`,
	);
}

function findMarked(element: HtmlElement, registry: Registry): Found {
	const name = element.attribute('name') ?? '';
	const inner = findBlocks(element, { name, element }, registry);
	const isOuter = (it: Found): boolean => it.element.parent === element && classKey(it)[0] === classKey({ name })[0];
	return { name, element, inner: inner.flatMap((it) => (isOuter(it) && it.element.tag !== MARK ? it.inner : it)) };
}

function findBlocks(parent: HtmlElement, around: Around | undefined, registry: Registry): Found[] {
	return parent.children.flatMap((element) => {
		if (element.tag === MARK) return findMarked(element, registry);
		const name = blockNameOf(element, around, registry);
		if (!name) return element.tag === 'svg' ? [] : findBlocks(element, around, registry);
		return { name, element, inner: findBlocks(element, { name, element }, registry) };
	});
}

/** A synced pattern leaves no trace in finished HTML. */
function withoutPatterns(blocks: readonly SourceBlock[]): SourceBlock[] {
	return blocks.flatMap((block) => (block.name === 'core/block' ? withoutPatterns(block.innerBlocks) : block));
}

const classKey = ({ name }: { name: string }): string[] => [name.replace('/', '-')];

/** Siblings of one type pair in order. Where WordPress hid or repeated some, none can be told from the others. */
function pairWith(found: readonly Found[], known: readonly SourceBlock[]): Map<Found, SourceBlock | undefined> {
	if (known.length === 0) return new Map();
	const theirs = groupBy(withoutPatterns(known), classKey);
	const pairs = [...groupBy(found, classKey)].flatMap(([key, ours]) => {
		const others = theirs.get(key);
		return others?.length === ours.length ? ours.map((it, index) => [it, others[index]] as const) : [];
	});
	return new Map(pairs);
}

function withOwnClasses(attributes: Attributes): Attributes {
	if (typeof attributes.className !== 'string') return attributes;
	const { className, ...others } = attributes;
	const own = className.split(' ').filter((name) => !ADDED_BY_SERVER.test(name) && !generatedStem(name));
	return own.length > 0 ? { ...others, className: own.join(' ') } : others;
}

/** The post that an item of a query loop shows. */
function contextOf({ parent }: HtmlElement): { postId: number; postType: string } | undefined {
	const classes = parent?.tag === 'li' ? (parent.attribute('class') ?? '') : '';
	const [, id, postType] = /^wp-block-post post-(\d+) ([\w-]+)/.exec(classes) ?? [];
	return postType ? { postId: Number(id), postType } : undefined;
}

class Recovery {
	readonly #html: string;
	readonly #registry: Registry;

	constructor(html: string, registry: Registry) {
		this.#html = html;
		this.#registry = registry;
	}

	/** The HTML between two offsets, with `null` in the place of each of these blocks. */
	#content(start: number, end: number, inner: readonly Found[]): (string | null)[] {
		const pieces: (string | null)[] = [];
		let done = start;
		for (const { element } of inner) {
			pieces.push(this.#html.slice(done, element.start), null);
			done = element.end;
		}
		return [...pieces, this.#html.slice(done, end)];
	}

	#blocks(found: readonly Found[], known: readonly SourceBlock[]): AnyBlock[] {
		const pairs = pairWith(found, known);
		return found.map((it) => this.#block(it, pairs.get(it)));
	}

	#block({ name: guessed, element, inner }: Found, known: SourceBlock | undefined): AnyBlock {
		const registry = this.#registry;
		const name = known?.name ?? guessed;
		const type = registry.get(name);
		// Bindings and rules of visibility have done their work.
		const { metadata: _, ...given } =
			known?.attributes ?? asObject(parseJson(element.tag === MARK ? element.attribute('json') : ''));
		const attributes = type ? { ...commentOf(element, type), ...inComment(given, type) } : given;
		const isMark = element.tag === MARK;
		const [start, end] = isMark ? [element.contentStart, element.contentEnd] : [element.start, element.end];
		const innerContent = this.#content(start, end, inner);
		const read: Reader = (hear) => {
			const markup = new BlockMarkup(name, ownHtml({ innerContent }));
			return withOwnClasses(readAttributes({ values: attributes, markup }, type, hear));
		};
		const saved = { name, attributes, rendered: { context: contextOf(element), isComplete: known !== undefined } };
		const innerBlocks = this.#blocks(inner, known?.innerBlocks ?? []);
		const status = type ? 'current' : 'unknown';
		return makeBlock({ name, innerBlocks, innerContent, status, saved }, { registry, read });
	}

	/** What lies between the outer blocks is loose HTML, which may have blocks deeper in it. */
	run(known: readonly SourceBlock[]): AnyBlock[] {
		const root = parseMarkupElement(this.#html);
		const found = findBlocks(root, undefined, this.#registry);
		const made = this.#blocks(found, known);
		const blocks: AnyBlock[] = [];
		let [start, first] = [0, 0];
		const addLoose = (end: number, last: number): void => {
			const html = this.#html.slice(start, end);
			const innerContent = this.#content(start, end, found.slice(first, last));
			if (!html.trim()) return;
			const loose = readLooseHtml(html, this.#registry);
			blocks.push(last > first ? copyBlock(loose, { innerBlocks: made.slice(first, last), innerContent }) : loose);
		};
		for (const [index, { element }] of found.entries()) {
			if (element.parent !== root) continue;
			addLoose(element.start, index);
			blocks.push(made[index] as AnyBlock);
			[start, first] = [element.end, index + 1];
		}
		addLoose(this.#html.length, found.length);
		return blocks;
	}
}

/** `known` are the same blocks as they were saved, which give the attributes that HTML does not hold. */
export function recoverBlocks(html: string, registry: Registry, known: readonly SourceBlock[] = []): AnyBlock[] {
	checkSize(html);
	return new Recovery(withMarkElements(html), registry).run(known);
}
