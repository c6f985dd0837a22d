import { asList, asObject, isObject } from '../values/json.ts';
import { withSupportAttributes } from './attributes/from-supports.ts';
import { isInMarkup } from './attributes/read.ts';
import type { Attributes } from './block.ts';
import type { AttributeDefinitions, BlockType, CoreTraits, Registry } from './block-type.ts';
import { BLOCK_NAME, checkAttributes, checkDefinition, checkPlainText } from './check-definition.ts';
import type { BlockDefinition } from './define-block.ts';
import type { Deprecation } from './deprecation.ts';

/** A later definition adds to an earlier one, field by field. */
function merge(earlier: BlockDefinition | undefined, later: BlockDefinition): BlockDefinition {
	const both = (field: string): Attributes => ({ ...asObject(earlier?.[field]), ...asObject(later[field]) });
	const attributes = Object.entries(both('attributes')).map(([key, definition]) => [
		key,
		{ ...earlier?.attributes?.[key], ...asObject(definition) },
	]);
	const styles = [...asList(earlier?.styles), ...asList(later.styles)].map(asObject);
	return {
		...earlier,
		...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined && value !== null)),
		name: later.name,
		attributes: Object.fromEntries(attributes),
		isOpen: later.isOpen ?? (later.attributes ? false : (earlier?.isOpen ?? true)),
		supports: both('supports'),
		providesContext: both('providesContext') as BlockType['providesContext'],
		usesContext: [...new Set([...asList(earlier?.usesContext), ...asList(later.usesContext)])] as string[],
		deprecated: [...(later.deprecated ?? []), ...(earlier?.deprecated ?? [])],
		...(styles.length > 0 && { styles: [...new Map(styles.map((style) => [style.name, style])).values()] }),
		...(later.blockHooks && { blockHooks: both('blockHooks') as BlockType['blockHooks'] }),
		...(later.formats && { formats: both('formats') as BlockType['formats'] }),
	};
}

function isReadable(key: string, definition: unknown): boolean {
	try {
		checkAttributes({ [key]: definition }, '');
		return true;
	} catch {
		return false;
	}
}

/**
 * A server knows only the attributes that a plugin registered in PHP. Its core blocks are those of its own version,
 * whose attributes would bring back old shapes, so they add only the styles and hooks that themes and plugins gave them.
 */
function fromSite(type: Attributes, isCore: boolean): BlockDefinition {
	const { name, styles, blockHooks } = type as BlockDefinition;
	if (isCore) return { name, styles, blockHooks, isDynamic: type.isDynamic } as BlockDefinition;
	const { component, client, server, deprecated, resolve, formats, expects, extension, plainText, ...fields } = type;
	const attributes = Object.entries(asObject(type.attributes)).filter(([key, it]) => isReadable(key, it));
	return { ...fields, name, attributes: Object.fromEntries(attributes) as AttributeDefinitions, isOpen: true };
}

/** Core's functions have no side effects, so one that takes only the comment's attributes can be asked ahead. */
function sparesBare(entry: Deprecation, name: string, isCore: boolean): boolean {
	if (entry.name && !matchesName(entry.name, name)) return true;
	if (!isCore || entry.isEligible?.length !== 1 || Object.values(entry.attributes ?? {}).some(isInMarkup)) return false;
	return !(entry.isEligible as (attributes: Attributes) => boolean)({});
}

function toType(definition: BlockDefinition, core: CoreDefinitions, ofCore: ReadonlySet<Deprecation>): BlockType {
	const deprecated = [...(definition.deprecated ?? []), ...core.deprecated];
	const attributes = withSupportAttributes(definition.attributes ?? {}, definition.supports ?? {});
	const defaults = Object.entries(attributes).filter(([, attribute]) => attribute.default !== undefined);
	return {
		...(definition as unknown as BlockType),
		attributes,
		core: core.traits.get(definition.name),
		deprecated,
		sparesBare: deprecated.map((entry) => sparesBare(entry, definition.name, ofCore.has(entry))),
		defaults: Object.fromEntries(defaults.map(([key, attribute]) => [key, attribute.default])),
	};
}

export interface CoreDefinitions {
	definitions: readonly BlockDefinition[];
	/** The old shapes of core's supports, which a block of any type may have. */
	deprecated: readonly Deprecation[];
	traits: ReadonlyMap<string, CoreTraits>;
}

export interface RegistrySources {
	/** A live site's block types. They are untrusted. */
	site?: readonly unknown[];
	/** The contents of block.json files. */
	files?: readonly BlockDefinition[];
	definitions?: readonly BlockDefinition[];
}

/** Core's block types, with each source over the ones before it. */
export function createRegistry(
	core: CoreDefinitions,
	{ site = [], files = [], definitions = [] }: RegistrySources = {},
): Registry {
	const merged = new Map<string, BlockDefinition>();
	const add = (definition: BlockDefinition): unknown =>
		merged.set(definition.name, merge(merged.get(definition.name), definition));

	core.definitions.forEach(add);
	for (const type of site.filter(isObject)) {
		if (typeof type.name === 'string' && BLOCK_NAME.test(type.name)) add(fromSite(type, merged.has(type.name)));
	}
	files.forEach(add);
	definitions.forEach(checkDefinition);
	definitions.forEach(add);

	const ofCore = new Set([...core.definitions.flatMap(({ deprecated = [] }) => deprecated), ...core.deprecated]);
	const types = new Map([...merged].map(([name, definition]) => [name, toType(definition, core, ofCore)]));
	const all = [...types.values()];
	all.forEach(checkPlainText);
	const oldNames = all.flatMap((type) => (type.deprecated ?? []).flatMap(({ name }) => (name ? [{ name, type }] : [])));
	const exact = new Map(oldNames.map(({ name, type }) => [name, type]));
	const patterns = oldNames.filter(({ name }) => name.endsWith('*')).reverse();
	const successorOf = (name: string): BlockType | undefined =>
		exact.get(name) ?? patterns.find((old) => matchesName(old.name, name))?.type;
	// Every block that is parsed asks, and nearly all have a registered name.
	const successors = new Map(all.map(({ name }) => [name, successorOf(name) ?? null]));
	return {
		get: (name) => types.get(name),
		all: () => all,
		renamed(name) {
			const known = successors.get(name);
			return known === undefined ? successorOf(name) : (known ?? undefined);
		},
	};
}

/** A final `*` in the pattern stands for any ending. */
export function matchesName(pattern: string, name: string): boolean {
	return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : pattern === name;
}
