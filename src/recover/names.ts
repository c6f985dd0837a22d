/** Tells which block an element of finished HTML is the outer element of. */
import { blockClass } from '../blocks/attributes/generated-classes.ts';
import type { BlockType, Registry } from '../blocks/block-type.ts';
import type { HtmlElement } from '../html/html-element.ts';

const PREFIX = 'wp-block-';

/** Blocks that WordPress has not always given a class. */
const BY_TAG: ReadonlyMap<string, string> = new Map([
	['p', 'core/paragraph'],
	['ul', 'core/list'],
	['ol', 'core/list'],
	...[1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, 'core/heading'] as const),
]);

const INNER = '.wp-block-group__inner-container,.wp-block-cover__inner-container,.wp-block-media-text__content';
/** The elements of core's blocks whose children are all blocks. */
const SLOT_BLOCKS =
	'group column quote details accordion-panel tab-panel query query-no-results post-content template-part post';
const SLOTS = [INNER, ...SLOT_BLOCKS.split(' ').map((name) => `.${PREFIX}${name}`)].join(',');

interface Index {
	byClass: ReadonlyMap<string, string>;
	/** The first words of core's classes, which no plugin's namespace is taken to be. */
	coreWords: ReadonlySet<string | undefined>;
	/** The types that say how their markup looks, for those that save no class of the usual form. */
	bySelector: readonly BlockType[];
}

const indexes = new WeakMap<Registry, Index>();

function indexOf(registry: Registry): Index {
	const known = indexes.get(registry);
	if (known) return known;
	const isCore = ({ name }: BlockType): boolean => name.startsWith('core/');
	const [core, others] = [registry.all().filter(isCore), registry.all().filter((type) => !isCore(type))];
	const index = {
		byClass: new Map([...others, ...core].map((type) => [blockClass(type), type.name])),
		coreWords: new Set(['pages', 'hidden', ...core.map(({ name }) => name.split(/[/-]/)[1])]),
		bySelector: others.filter(({ expects }) => expects?.split(',').every((it) => /[.[#]/.test(it))),
	};
	indexes.set(registry, index);
	return index;
}

/** A class has a hyphen where the name has its slash. Most namespaces are one word. */
function guessName(classes: readonly string[], parent: string | undefined, { coreWords }: Index): string | undefined {
	const parentsOwn = parent && `${PREFIX}${parent.replace('/', '-')}-`;
	for (const name of classes) {
		const [, namespace, rest] = /^wp-block-([a-z][a-z\d]*)-([a-z][a-z\d-]*)$/.exec(name) ?? [];
		const isPart = name.includes('-is-layout-') || (parentsOwn && name.startsWith(parentsOwn));
		if (rest && !isPart && !coreWords.has(namespace)) return `${namespace}/${rest}`;
	}
	return undefined;
}

/** The block around an element. */
export interface Around {
	name: string;
	element: HtmlElement;
}

/** A plugin's block holds text of its own too, which its definition may say that it reads. */
function isInSlot(element: HtmlElement, around: Around | undefined, registry: Registry): boolean {
	if (!around) return element.parent?.tag === '';
	if (around.name.startsWith('core/')) return element.parent?.matches(SLOTS) ?? false;
	const selectors = Object.values(registry.get(around.name)?.attributes ?? {}).flatMap((it) => it.selector ?? []);
	const isOwn = selectors.some((it) => element.matches(it) || element.parent?.matches(it) || element.select(it));
	return !isOwn && element.classes.every((name) => /^(?:has-|is-style-)/.test(name));
}

export function blockNameOf(element: HtmlElement, around: Around | undefined, registry: Registry): string | undefined {
	const { tag, classes } = element;
	const index = indexOf(registry);
	// A menu repeats its own class on each of its lists.
	if (classes.some((name) => name.startsWith('wp-block-navigation__') && name.endsWith('container'))) return undefined;
	const named =
		classes.map((name) => index.byClass.get(name)).find(Boolean) ??
		index.bySelector.find(({ name, expects = '' }) => name !== around?.name && element.matches(expects))?.name ??
		guessName(classes, around?.name, index);
	if (named) return named;
	// A theme's search form, from a shortcode or a widget, is as dead as the block's.
	if (tag === 'form' && around?.name !== 'core/search' && element.select('input[name=s]')) return 'core/search';
	const isChild = around && element.parent === around.element;
	if (tag === 'li') return isChild && around.name === 'core/list' ? 'core/list-item' : undefined;
	const name = BY_TAG.get(tag);
	if (name === 'core/list' && isChild && around.name === 'core/list-item') return name;
	return name && isInSlot(element, around, registry) ? name : undefined;
}
