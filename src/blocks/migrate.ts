import { changedKeys, cloneJson, isEmpty, isObject, own, setOwn } from '../values/json.ts';
import { classesOf } from './attributes/generated-classes.ts';
import { readDefined, readerOf, type Stored, storedValue } from './attributes/read.ts';
import { savedValues } from './attributes/saved-values.ts';
import type { AnyBlock, Attributes, Origin } from './block.ts';
import type { BlockType, Registry } from './block-type.ts';
import type { Deprecation, Migrated } from './deprecation.ts';
import { InnerBlockRanges } from './inner-block-ranges.ts';
import type { BlockMarkup } from './markup/block-markup.ts';
import { matchesName } from './registry.ts';

/** A block as it was saved, with its inner blocks already read. */
export interface SavedBlock {
	readonly comment: Attributes;
	readonly markup: BlockMarkup;
	readonly innerBlocks: readonly AnyBlock[];
	readonly innerContent: readonly (string | null)[];
}

export interface MigratedBlock
	extends Pick<AnyBlock, 'name' | 'innerBlocks' | 'innerContent'>,
		Pick<Origin, 'read' | 'dropped' | 'hasMadeInnerBlocks'> {
	readonly reason: string;
}

/** The block as the deprecations so far have left it. */
interface State extends Stored {
	readonly migratedKeys: Set<string>;
	name: string;
	innerBlocks: readonly AnyBlock[];
	ranges?: InnerBlockRanges;
}

/** Whether a deprecation's conditions hold. The cheapest are tested first. */
function applies(entry: Deprecation, stored: Stored, innerBlocks: readonly AnyBlock[]): boolean {
	const { markup } = stored;
	if (entry.name && !matchesName(entry.name, markup.name)) return false;
	const isEligible = entry.isEligible?.(
		entry.attributes ? savedValues(stored, entry.attributes) : stored.values,
		innerBlocks,
		markup,
	);
	if (entry.isEligible && !isEligible) return false;
	return !entry.selector || markup.select(entry.selector) !== undefined;
}

function unpack(result: Migrated): Partial<Extract<Migrated, readonly unknown[]>> & readonly [Attributes, unknown?] {
	const pair = Array.isArray(result) ? result : [result];
	if (!isObject(pair[0]) || pair[0] instanceof Promise || !(pair[1] === undefined || Array.isArray(pair[1]))) {
		throw new Error('migrate must return the attributes, or [attributes, innerBlocks], and cannot be async');
	}
	return pair as [Attributes];
}

/** After a migration that only adds classes, those that were added to the HTML by hand are still read. */
function keepsClasses(old: Attributes, result: Attributes): boolean {
	const classes = classesOf(result);
	return classes.length > 0 && classesOf(old).every((name) => classes.includes(name));
}

/** Runs one deprecation. Only the keys that it changed or declared are taken, so its defaults cannot undo an earlier one. */
function apply(entry: Deprecation, state: State, saved: SavedBlock, type: BlockType, registry: Registry): void {
	const old = readDefined(
		state,
		entry.attributes ? { ...type.attributes, ...entry.attributes } : type.attributes,
		true,
	);
	const migrated = entry.migrate ? entry.migrate(cloneJson(old), state.innerBlocks, state.markup) : old;
	const [result, innerBlocks] = unpack(migrated);
	const declared = Object.entries(entry.attributes ?? {})
		.filter(([key, it]) => it.default !== undefined || storedValue(state, key, it) !== undefined)
		.map(([key]) => key);

	for (const key of [...changedKeys(old, result), ...(entry.to ? Object.keys(result) : declared)]) {
		const value = own(result, key);
		if (value === undefined) delete state.values[key];
		else setOwn(state.values, key, value);
		// Leaving a key out lets today's definition read it. Setting it to undefined clears it.
		if (Object.hasOwn(result, key) && !(key === 'className' && keepsClasses(old, result))) state.migratedKeys.add(key);
		else if (key !== 'className' || value === undefined) state.migratedKeys.delete(key);
	}
	if (innerBlocks && innerBlocks !== state.innerBlocks) {
		state.ranges ??= new InnerBlockRanges(saved, registry);
		state.innerBlocks = state.ranges.adopt(innerBlocks);
	}
	state.name = entry.to ?? state.name;
}

function describe(state: State, saved: SavedBlock, changed: readonly string[]): string {
	const changes = [
		state.name !== saved.markup.name && `it was saved as ${saved.markup.name}`,
		changed.length > 0 && `an old shape was read for ${changed.join(', ')}`,
		state.ranges && 'its inner blocks were made from an old shape',
	];
	return changes.filter(Boolean).join('; ');
}

/**
 * Runs the type's deprecations, oldest first. It gives nothing if none applies, or none makes a difference.
 *
 * The editor applies only one, and can drop a value on the way: an old paragraph with a custom colour loses its
 * alignment, and so does a button with a width. Running all that apply keeps both.
 */
export function migrateBlock(saved: SavedBlock, type: BlockType, registry: Registry): MigratedBlock | undefined {
	const { comment, markup } = saved;
	const entries = type.deprecated ?? [];
	const unchanged: Stored = { values: comment, markup };
	let isRecognised = type.name === markup.name;
	// Most blocks have no attributes in their comment, and most deprecations look for one.
	const spared = isRecognised && isEmpty(comment) ? type.sparesBare : undefined;
	let state: State | undefined;
	for (let index = entries.length - 1; index >= 0; index--) {
		if (!state && spared?.[index]) continue;
		const entry = entries[index] as Deprecation;
		if (!applies(entry, state ?? unchanged, (state ?? saved).innerBlocks)) continue;
		isRecognised ||= entry.name !== undefined;
		state ??= {
			name: type.name,
			values: { ...comment },
			migratedKeys: new Set(),
			markup,
			innerBlocks: saved.innerBlocks,
		};
		apply(entry, state, saved, type, registry);
	}
	if (!state || !isRecognised) return undefined;

	const reason = describe(state, saved, changedKeys(comment, state.values));
	if (!reason) return undefined;
	const { name, values, migratedKeys } = state;
	return {
		name,
		read: readerOf(registry.get(name), markup.html, values, migratedKeys),
		dropped: Object.keys(comment).filter((key) => !Object.hasOwn(values, key)),
		hasMadeInnerBlocks: state.ranges !== undefined,
		innerBlocks: state.innerBlocks,
		innerContent: state.ranges?.contentAround(state.innerBlocks) ?? saved.innerContent,
		reason: `${reason}.`,
	};
}
