import { messageOf } from '../errors/error.ts';
import { readerOf } from './attributes/read.ts';
import { type AnyBlock, makeBlock, ownHtml, type SavedComment } from './block.ts';
import type { BlockType, Registry } from './block-type.ts';
import { BlockMarkup } from './markup/block-markup.ts';
import { type RawBlock, splitBlocks } from './markup/grammar.ts';
import { type MigratedBlock, migrateBlock, type SavedBlock } from './migrate.ts';

export const FREEFORM = 'core/freeform';
/** What the editor saves between two blocks. */
export const BLANK_LINE = '\n\n';

/** A type that took over the saved name comes first, since the old type may still be registered. */
function migrate(block: SavedBlock, type: BlockType | undefined, registry: Registry): MigratedBlock | undefined {
	const successor = registry.renamed(block.markup.name);
	const renamed = successor && successor !== type ? migrateBlock(block, successor, registry) : undefined;
	return renamed ?? (type && migrateBlock(block, type, registry));
}

function migratedBlock(migrated: MigratedBlock, saved: SavedComment, registry: Registry): AnyBlock {
	const { name, innerBlocks, innerContent, reason, read, dropped, hasMadeInnerBlocks } = migrated;
	return makeBlock(
		{ name, innerBlocks, innerContent, status: 'migrated', reason, saved },
		{ registry, read, dropped, hasMadeInnerBlocks },
	);
}

function readBlock(raw: RawBlock, registry: Registry): AnyBlock {
	const { saved, innerContent } = raw;
	const { name, attributes: comment } = saved;
	const innerBlocks: AnyBlock[] = [];
	for (const inner of raw.innerBlocks) innerBlocks.push(readBlock(inner, registry));
	const type = registry.get(name);
	const markup = new BlockMarkup(name, ownHtml(raw));

	let { fault } = raw;
	let migrated: MigratedBlock | undefined;
	try {
		if (!fault) migrated = migrate({ comment, markup, innerBlocks, innerContent }, type, registry);
	} catch (error) {
		fault = `a deprecation failed on it: ${messageOf(error).replace(/\.?$/, '.')}`;
	}
	if (migrated) return migratedBlock(migrated, saved, registry);
	// The editor compares the HTML with what `save` gives. With no `save`, a difference that loses no data is no fault.
	if (!fault && type?.expects && !markup.isOnly(type.expects)) {
		fault = `its HTML is not one element that matches "${type.expects}", and no deprecation fits.`;
	}
	const status = fault ? 'invalid' : type ? 'current' : 'unknown';
	const reason = fault ?? (type ? undefined : 'no definition has its name.');
	return makeBlock(
		{ name, innerBlocks, innerContent, status, reason, saved },
		{ registry, read: readerOf(type, markup.html, comment) },
	);
}

export function readLooseHtml(html: string, registry: Registry): AnyBlock {
	const read = readerOf(registry.get(FREEFORM), html);
	return makeBlock({ name: FREEFORM, innerBlocks: [], innerContent: [html], status: 'current' }, { registry, read });
}

/** Reads markup as blocks. It throws a GutenbergError for markup past a limit, and for nothing else. */
export function parseMarkup(markup: string, registry: Registry): AnyBlock[] {
	const items = splitBlocks(markup);
	const blocks: AnyBlock[] = [];
	const isSpace = (item: RawBlock | string | undefined): item is string =>
		item === BLANK_LINE || (typeof item === 'string' && !/\S/.test(item));
	for (let index = 0; index < items.length; index++) {
		const item = items[index] as RawBlock | string;
		if (typeof item === 'string') {
			if (!isSpace(item)) blocks.push(readLooseHtml(item, registry));
			continue;
		}
		const previous = index > 0 ? items[index - 1] : undefined;
		const next = items.at(index + 1);
		const before = isSpace(previous) ? previous : '';
		const followsBlock = blocks.at(-1)?.saved !== undefined;
		if (before !== (followsBlock ? BLANK_LINE : '')) item.saved.before = before;
		if (index === items.length - 2 && isSpace(next)) item.saved.after = next;
		blocks.push(readBlock(item, registry));
	}
	return blocks;
}
