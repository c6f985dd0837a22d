import { isInMarkup, readerOf } from '../blocks/attributes/read.ts';
import { type AnyBlock, type Attributes, originOf, ownHtml, type SavedComment } from '../blocks/block.ts';
import type { Registry } from '../blocks/block-type.ts';
import { changeAttributes } from '../blocks/edit/change-attributes.ts';
import { type BlockInput, toBlock } from '../blocks/edit/new-block.ts';
import { fitSlots } from '../blocks/markup/slots.ts';
import { BLANK_LINE, FREEFORM, parseMarkup } from '../blocks/parse.ts';
import { writeAttribute } from '../blocks/write-attribute.ts';
import { GutenbergError } from '../errors/error.ts';
import { writeCloser, writeOpener } from '../html/block-comments.ts';
import { isSameJson, own } from '../values/json.ts';
import { type BlocksOptions, registryOf } from './parse-blocks.ts';

const isLooseHtml = (block: AnyBlock): boolean => block.name === FREEFORM && !block.saved;

/** The content between its comments, as they were spelled if they still fit. */
function withComments({ name, attributes, opener, closer }: SavedComment, content: string, isLast: boolean): string {
	const wasVoid = opener?.endsWith('/-->');
	if (opener && !wasVoid) {
		// A block that was never closed would take in those that an edit has put after it.
		return opener + content + (closer ?? (isLast ? '' : writeCloser(name)));
	}
	if (content === '') return opener ?? writeOpener(name, attributes, true);
	return writeOpener(name, attributes, false) + content + writeCloser(name);
}

/** The attributes that a block's comment and HTML hold. They differ from `attributes` if that was changed by hand. */
export function attributesInMarkup(block: AnyBlock, registry: Registry): Attributes {
	const origin = originOf(block);
	if (origin) return origin.read();
	// It went through JSON. What a migration gave it cannot be told from a change, so it is taken as it is.
	if (block.status === 'migrated') return block.attributes;
	return readerOf(registry.get(block.name), ownHtml(block), block.saved?.attributes)();
}

/** The comment that a migrated block would have today. What a plugin added to the old one stays. */
function currentComment(block: AnyBlock, registry: Registry): SavedComment {
	const { attributes: definitions = {}, defaults = {} } = registry.get(block.name) ?? {};
	const saved = block.saved?.attributes ?? {};
	const dropped = originOf(block)?.dropped ?? Object.keys(saved);
	const foreign = Object.entries(saved).filter(([key]) => !Object.hasOwn(definitions, key) && !dropped.includes(key));
	const values = Object.entries(block.attributes).filter(([key, value]) => {
		const definition = own(definitions, key);
		if (definition && isInMarkup(definition)) return false;
		return Object.hasOwn(saved, key) || !isSameJson(value, own(defaults, key));
	});
	return { name: block.name, attributes: Object.fromEntries([...foreign, ...values]) };
}

/** Writes the rich text of a block that a migration made, since it may differ from that of the saved element. */
function withOwnTexts(block: AnyBlock, registry: Registry): AnyBlock {
	const type = block.saved ? undefined : registry.get(block.name);
	if (!type) return block;
	const keys = Object.keys(type.attributes).filter((key) => type.attributes[key]?.source === 'rich-text');
	return keys.reduce((written, key) => writeAttribute(written, key, block.attributes[key], type), block);
}

function hasSameData(one: AnyBlock | undefined, other: AnyBlock): boolean {
	return (
		one?.name === other.name &&
		isSameJson(one.attributes, other.attributes) &&
		one.innerBlocks.length === other.innerBlocks.length &&
		other.innerBlocks.every((inner, index) => hasSameData(one.innerBlocks[index], inner))
	);
}

/** A migrated block keeps its old shape, unless that would not read back as the data that it now has. */
class Serializer {
	readonly #registry: Registry;
	/** A block inside a migrated one may be written twice. The second cache is for last siblings, which may stay unclosed. */
	readonly #written = [new Map<BlockInput, string>(), new Map<BlockInput, string>()] as const;

	constructor(registry: Registry) {
		this.#registry = registry;
	}

	/** The block with all its attributes in its comment and its HTML. */
	#withAttributesWritten(input: BlockInput): AnyBlock {
		const block = toBlock(input, this.#registry);
		const registry = originOf(block)?.registry ?? this.#registry;
		return changeAttributes(block, attributesInMarkup(block, registry), block.attributes, registry);
	}

	write(input: BlockInput, isLast: boolean): string {
		const written = this.#written[isLast ? 1 : 0];
		const text = written.get(input) ?? this.#inFittingShape(this.#withAttributesWritten(input), isLast);
		written.set(input, text);
		return text;
	}

	#inFittingShape(block: AnyBlock, isLast: boolean): string {
		if (isLooseHtml(block)) return this.#content(block, false);
		const origin = originOf(block);
		const isRenamed = block.name !== (origin?.block.name ?? block.name);
		if (!block.saved || isRenamed) return this.#inCurrentShape(block);
		const text = withComments(block.saved, this.#content(block, false), isLast);
		const isSure =
			block.status !== 'migrated' || (origin && !(origin.isEdited || origin.hasMadeInnerBlocks || origin.isByAncestor));
		if (isSure || hasSameData(parseMarkup(text, origin?.registry ?? this.#registry)[0], block)) return text;
		return this.#inCurrentShape(block);
	}

	#inCurrentShape(block: AnyBlock): string {
		const registry = originOf(block)?.registry ?? this.#registry;
		return withComments(currentComment(block, registry), this.#content(withOwnTexts(block, registry), true), false);
	}

	#content(block: AnyBlock, isCurrentShape: boolean): string {
		const { innerBlocks } = block;
		// Only the migration of an ancestor can make or change these blocks again, when the markup is next read.
		const isRemade = !isCurrentShape && block.status === 'migrated';
		let index = 0;
		const pieces = fitSlots(block.innerContent, innerBlocks.length).map((piece) => {
			if (piece !== null) return piece;
			const input = innerBlocks[index++] as AnyBlock;
			const isLast = index === innerBlocks.length;
			if (!isRemade || input.status !== 'migrated' || (input.saved && !originOf(input)?.isByAncestor)) {
				return this.write(input, isLast);
			}
			const inner = this.#withAttributesWritten(input);
			if (inner.saved) return withComments(inner.saved, this.#content(inner, false), isLast);
			return inner.isAdded ? '' : this.#content(inner, false);
		});
		return pieces.join('');
	}
}

/**
 * Block markup for these blocks. Those that were not changed come back as they were saved, byte for byte.
 * @example
 * const edited = serializeBlocks(removeBlock(parseBlocks(markup), [0]));
 */
export function serializeBlocks(blocks: readonly BlockInput[], options?: BlocksOptions): string {
	if (!Array.isArray(blocks)) {
		throw new GutenbergError(
			'invalid-argument',
			'serializeBlocks takes a list of blocks.',
			'For one block, pass [block].',
		);
	}
	const registry = registryOf(blocks[0], options);
	const serializer = new Serializer(registry);
	const all = blocks.map((input) => toBlock(input, registry));
	const pieces = all.map((block, index) => {
		const previous = all[index - 1];
		// Loose HTML holds the white space around it.
		const gap = previous && isLooseHtml(previous) === isLooseHtml(block) ? BLANK_LINE : '';
		const { before = gap, after = '' } = block.saved ?? {};
		return before + serializer.write(block, index === all.length - 1) + after;
	});
	return pieces.join('');
}
