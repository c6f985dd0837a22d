import { type AnyBlock, originOf } from '../blocks/block.ts';
import type { Registry } from '../blocks/block-type.ts';
import type { BlockDefinition } from '../blocks/define-block.ts';
import { parseMarkup } from '../blocks/parse.ts';
import { createRegistry } from '../blocks/registry.ts';
import type { Block } from '../blocks/typed-block.ts';
import { coreDefinitions } from '../core-blocks/definitions.ts';
import { GutenbergError } from '../errors/error.ts';
import { lazy } from '../values/collections.ts';

/**
 * The last argument of `parseBlocks`, `serializeBlocks` and the functions that edit.
 * @example
 * const options: BlocksOptions = { blocks: [defineBlock({ name: 'acme/counter' })] };
 */
export interface BlocksOptions {
	/**
	 * Definitions to use beside core's: what `defineBlock` returns, or the contents of block.json files. Edits use those
	 * that the blocks were parsed with, so they need this only for blocks that went through JSON, or a list that starts
	 * empty.
	 * @example
	 * parseBlocks(markup, { blocks: [defineBlock({ name: 'acme/counter', attributes: { start: { type: 'number' } } })] });
	 */
	blocks?: readonly BlockDefinition[];
}

let latest: { definitions: readonly BlockDefinition[]; registry: Registry } | undefined;
const coreRegistry = lazy(() => createRegistry(coreDefinitions()));

/** Callers tend to pass the same definitions each time, in a new list. */
function registryFor({ blocks = [] }: BlocksOptions = {}): Registry {
	if (!Array.isArray(blocks) || blocks.some((block) => typeof block !== 'object' || block === null)) {
		throw new GutenbergError(
			'invalid-argument',
			'The option "blocks" is not a list of definitions.',
			'Pass what defineBlock returns, or the contents of block.json files. Only the integration reads globs.',
		);
	}
	if (blocks.length === 0) return coreRegistry();
	if (latest?.definitions.length !== blocks.length || latest.definitions.some((it, index) => it !== blocks[index])) {
		latest = { definitions: [...blocks], registry: createRegistry(coreDefinitions(), { definitions: blocks }) };
	}
	return latest.registry;
}

/**
 * Reads block markup as typed data, in each block's current shape. It needs no Astro. HTML outside of any block becomes
 * `core/freeform`, and broken markup loses no text. It refuses markup of over 16,000,000 characters, and blocks or
 * values that are nested over 200 deep.
 * @example
 * const [heading] = parseBlocks('<!-- wp:heading --><h2>Night <em>sky</em></h2><!-- /wp:heading -->');
 * heading?.attributes; // { content: 'Night <em>sky</em>', level: 2 }
 */
export function parseBlocks(markup: string, options?: BlocksOptions): Block[] {
	if (typeof markup !== 'string') {
		throw new GutenbergError(
			'invalid-argument',
			`parseBlocks takes a string of block markup, not ${markup === null ? 'null' : typeof markup}.`,
			"Pass an entry's saved content. The REST API has it as content.raw, with context=edit.",
		);
	}
	return parseMarkup(markup, registryFor(options)) as Block[];
}

/** The definitions that are given, else those that the block was parsed with. */
export function registryOf(block: Partial<AnyBlock> | undefined, options?: BlocksOptions): Registry {
	const innerContent = options?.blocks ? undefined : block?.innerContent;
	return (innerContent && originOf({ innerContent })?.registry) ?? registryFor(options);
}
