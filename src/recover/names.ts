/** Tells which block an element of finished HTML is the outer element of. */

import { blockClass } from '../blocks/attributes/generated-classes.ts';
import type { BlockType, Registry } from '../blocks/block-type.ts';
import { coreBlocks } from '../core-blocks/definitions.ts';
import type { BlockElement } from '../core-blocks/shared/define.ts';
import type { HtmlElement } from '../html/html-element.ts';

const RECOVERIES = [...coreBlocks.values()].map(({ name, recover }) => ({ name, ...recover }));
const BY_TAG = new Map(RECOVERIES.flatMap((block) => block.tags?.map((tag) => [tag, block]) ?? []));
const PART_CLASSES = RECOVERIES.flatMap(({ partClass }) => partClass ?? []);
const SLOTS = RECOVERIES.flatMap(({ slot }) => slot ?? []).join(',');

interface Index {
	byClass: ReadonlyMap<string, string>;
	/** The first words of core's classes, which no plugin's namespace is taken to be. */
	coreWords: ReadonlySet<string | undefined>;
	/** The types whose `expects` is specific enough to find them by, where they save no `wp-block-` class. */
	bySelector: readonly BlockType[];
}

const indexes = new WeakMap<Registry, Index>();

function indexOf(registry: Registry): Index {
	const known = indexes.get(registry);
	if (known) return known;
	const core = registry.all().filter(({ name }) => name.startsWith('core/'));
	const others = registry.all().filter(({ name }) => !name.startsWith('core/'));
	const index = {
		byClass: new Map([...others, ...core].map((type) => [blockClass(type), type.name])),
		coreWords: new Set(['pages', 'hidden', ...core.map(({ name }) => name.split(/[/-]/)[1])]),
		bySelector: others.filter(({ expects }) => expects?.split(',').every((it) => /[.[#]/.test(it))),
	};
	indexes.set(registry, index);
	return index;
}

/** An unregistered block's name, from its class. That has a hyphen for the slash, so a namespace is taken to be one word. */
function guessName(classes: readonly string[], parent: string | undefined, { coreWords }: Index): string | undefined {
	const parentsOwn = parent && `wp-block-${parent.replace('/', '-')}-`;
	for (const name of classes) {
		const [, namespace, rest] = /^wp-block-([a-z][a-z\d]*)-([a-z][a-z\d-]*)$/.exec(name) ?? [];
		const isPart = name.includes('-is-layout-') || (parentsOwn && name.startsWith(parentsOwn));
		if (rest && !isPart && !coreWords.has(namespace)) return `${namespace}/${rest}`;
	}
	return undefined;
}

/** Whether an element stands where a block may. In a plugin's block, one that an attribute is read from is no block. */
function isInSlot(element: HtmlElement, around: BlockElement | undefined, registry: Registry): boolean {
	if (!around) return element.parent?.tag === '';
	if (around.name.startsWith('core/')) return element.parent?.matches(SLOTS) ?? false;
	const selectors = Object.values(registry.get(around.name)?.attributes ?? {}).flatMap((it) => it.selector ?? []);
	const isOwn = selectors.some((it) => element.matches(it) || element.parent?.matches(it) || element.select(it));
	return !isOwn && element.classes.every((name) => /^(?:has-|is-style-)/.test(name));
}

export function blockNameOf(
	element: HtmlElement,
	around: BlockElement | undefined,
	registry: Registry,
): string | undefined {
	const { tag, classes } = element;
	const index = indexOf(registry);
	if (classes.some((name) => PART_CLASSES.some((pattern) => pattern.test(name)))) return undefined;
	const named =
		classes.map((name) => index.byClass.get(name)).find(Boolean) ??
		index.bySelector.find(({ name, expects = '' }) => name !== around?.name && element.matches(expects))?.name ??
		guessName(classes, around?.name, index);
	if (named) return named;
	const bare = BY_TAG.get(tag);
	if (!bare) return undefined;
	const inSlot = (): boolean => isInSlot(element, around, registry);
	return (bare.matches?.(element, around, inSlot) ?? inSlot()) ? bare.name : undefined;
}
