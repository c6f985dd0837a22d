import { type AnyBlock, copyBlock, originOf, ownHtml } from '../blocks/block.ts';
import type { BlockConverter, FormatContext } from '../blocks/converter.ts';
import { FREEFORM } from '../blocks/parse.ts';
import { GutenbergError, messageOf } from '../errors/error.ts';
import { isHidden } from '../render/supports/visibility.ts';
import { own } from '../values/json.ts';
import { classicHtml } from './classic.ts';
import type { FormatName } from './file-types.ts';
import { FILE_TYPES, type FileType } from './file-types.ts';
import { type Format, type HtmlFormat, isFormat } from './format.ts';
import { json } from './json.ts';
import { jsonld } from './jsonld.ts';
import { markdown } from './markdown.ts';
import { readableTree } from './readable.ts';
import { text } from './text.ts';

const BUILT_IN = { json, markdown, text, jsonld };

/** The format for a name or a file type. The user's formats, in `own`, come before the built-in ones. */
export function findFormat(wanted: string | Format | FileType, own: readonly FileType[] = []): Format {
	if (isFormat(wanted)) return wanted;
	const all = [...own, ...Object.values(FILE_TYPES)];
	const found = all.find((it) => it === wanted || it.name === wanted);
	if (found) return isFormat(found) ? found : (BUILT_IN[found.name as FormatName] as Format);
	throw new GutenbergError(
		'invalid-argument',
		typeof wanted === 'string' ? `There is no format "${wanted}".` : 'A format needs a name and a root function.',
		`Use ${[...new Set(all.map(({ name }) => name))].join(', ')}, or what defineFormat returns.`,
	);
}

const PLACEHOLDER = 'gutenberg-converted:';

/** Converts blocks whose HTML is as a page shows it. With `treeOf`, several formats can share the tree of that HTML. */
export function convertBlocks<Node, Result>(
	top: readonly AnyBlock[],
	format: Format<Node, Result>,
	context: FormatContext,
	treeOf = readableTree,
): Result {
	const { name, blocks: converters = {}, fromHtml } = format as Partial<HtmlFormat<Node>> & Format<Node>;

	/** What a block's own function makes of it, if it has one. Its definition's comes before the format's. */
	function convertOne(block: AnyBlock): Node[] | undefined {
		const defined = own(originOf(block)?.registry.get(block.name)?.formats ?? {}, name) as BlockConverter<Node>;
		// The attributes of an invalid block may not be what its markup shows.
		const converter = (block.status !== 'invalid' && defined) || own(converters, block.name) || converters['*'];
		if (!converter) return undefined;
		const inner = convert(block.innerBlocks);
		try {
			return [converter(block, inner, context) ?? []].flat() as Node[];
		} catch (error) {
			throw new GutenbergError(
				'user-code-failed',
				`The format "${name}" failed on a block of the type ${block.name}: ${messageOf(error)}`,
				'Mend its function for that block type. Any attribute may be missing in old content.',
				{ cause: error },
			);
		}
	}

	function convert(blocks: readonly AnyBlock[]): Node[] {
		if (!fromHtml) {
			return blocks.flatMap((block) => (isHidden(block) ? [] : (convertOne(block) ?? convert(block.innerBlocks))));
		}
		// One tree for all, since a block's HTML, such as a list item's, means little without that around it.
		const converted = new Map<string, Node[]>();
		const htmlOf = (block: AnyBlock | undefined): string => {
			if (!block || isHidden(block)) return '';
			const nodes = convertOne(block);
			if (nodes) converted.set(PLACEHOLDER + converted.size, nodes);
			if (nodes) return `<!--${PLACEHOLDER}${converted.size - 1}-->`;
			let index = 0;
			return block.innerContent.map((piece) => piece ?? htmlOf(block.innerBlocks[index++])).join('');
		};
		return fromHtml(treeOf(blocks.map(htmlOf).join('\n')), (comment) => converted.get(comment) ?? []);
	}

	return format.root(convert(top), context);
}

function withParagraphs(block: AnyBlock): AnyBlock {
	if (block.name !== FREEFORM) return block;
	const content = classicHtml(ownHtml(block));
	return copyBlock(block, { innerContent: [content], attributes: { content } });
}

/**
 * Gives blocks in a built-in format: a string for `'markdown'` and `'text'`, and an object for `'json'` and `'jsonld'`.
 * It has no site, so dynamic blocks, synced patterns and `[gallery]` give nothing, and links stay as they were saved.
 * @example
 * const markdown = formatBlocks(parseBlocks(markup), 'markdown');
 */
export function formatBlocks<Name extends FormatName>(
	blocks: readonly AnyBlock[],
	format: Name,
	context?: FormatContext,
): ReturnType<(typeof BUILT_IN)[Name]['root']>;
/**
 * Gives blocks in a format from `defineFormat`. It returns what that format's `root` returns.
 * @example
 * const names = defineFormat({ name: 'names', blocks: { '*': ({ name }) => name }, root: (all) => all.join() });
 * formatBlocks(blocks, names);
 */
export function formatBlocks<Node, Result>(
	blocks: readonly AnyBlock[],
	format: Format<Node, Result>,
	context?: FormatContext,
): Result;
export function formatBlocks(blocks: readonly AnyBlock[], format: string | Format, context = {}): unknown {
	if (!Array.isArray(blocks)) {
		throw new GutenbergError(
			'invalid-argument',
			'formatBlocks takes a list of blocks.',
			'Pass what parseBlocks or matchBlocks returns.',
		);
	}
	return convertBlocks(blocks.map(withParagraphs), findFormat(format), context);
}
