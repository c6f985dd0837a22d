import type { Attributes } from '../../blocks/block.ts';
import { findTag, Tag } from '../../html/tag.ts';
import type { Theme } from '../../theme/theme.ts';
import { hasLayout } from '../../theme/theme-json/layout-css.ts';
import { asObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import type { BlockScope } from '../page.ts';
import { aspectRatio, background, position } from './box.ts';
import { childLayout } from './child-layout.ts';
import { duotone } from './duotone.ts';
import { elements } from './elements.ts';
import { hasSupport, type Support, savedAttributes } from './has-support.ts';
import { layoutClasses, withLayout } from './layout.ts';
import { customCss, settings } from './own-css.ts';
import { states } from './states.ts';
import { withTextSize } from './text-size.ts';
import { variation } from './variation.ts';
import { visibility } from './visibility.ts';

const BEFORE_LAYOUT: readonly Support[] = [settings, elements, childLayout];
const AFTER_LAYOUT: readonly Support[] = [
	position,
	aspectRatio,
	duotone,
	background,
	variation,
	visibility,
	customCss,
	states,
];

const newBox = (): Tag => new Tag('<div>', 'div', 0, '<div>'.length);

/** The attributes that any support reads. Most blocks have none. */
const STYLING = new Set(['style', 'className', 'metadata', 'settings', 'minHeight', 'fitText']);

/** `isStyled` says that a block type's defaults or the theme give a support something to do. */
type Traits = { hasLayout: boolean; isStyled: boolean };

const traitsByTheme = new WeakMap<Theme, Map<string, Traits>>();

function hasStyling(attributes: Readonly<Attributes> | undefined): boolean {
	for (const key in attributes) if (STYLING.has(key)) return true;
	return false;
}

function traitsOf({ page: { theme }, name, type }: BlockScope): Traits {
	const known = traitsByTheme.get(theme) ?? new Map<string, Traits>();
	let traits = known.get(name);
	if (traits) return traits;
	const isStyled = hasStyling(type?.defaults) || Boolean(at(theme.styles, 'blocks', name, 'filter'));
	traits = { hasLayout: hasLayout(type), isStyled };
	traitsByTheme.set(theme, known.set(name, traits));
	return traits;
}

/** What WordPress adds to every block after it has rendered: layout, element styles and the like. */
export function applySupports(html: string, scope: BlockScope): string {
	const { page, type, name, block } = scope;
	if (type?.core?.loadsStyles?.(scope.attributes) ?? true) page.styles.useBlock(name);
	const traits = traitsOf(scope);
	const container = traits.hasLayout ? type : undefined;
	const isStyled = traits.isStyled || hasStyling(block.saved?.attributes);
	const tag = container || isStyled ? findTag(withTextSize(html, scope)) : undefined;
	if (!tag) return html;

	const saved = savedAttributes(scope);
	const style = asObject(saved.style);
	if (isStyled) for (const support of BEFORE_LAYOUT) support(tag, style, scope);
	const layout = container && layoutClasses(page, container, saved);
	if (isStyled) for (const support of AFTER_LAYOUT) support(tag, style, scope);
	return layout ? withLayout(tag, layout, scope) : String(tag);
}

/** WordPress adds these supports' classes to `className`, so they are on each element that has the block's attributes. */
const IN_CLASS_NAME: readonly Support[] = [elements, variation, customCss];

/** The generated classes for an inner element that repeats the block's wrapper attributes, as a menu's list does. */
export function repeatedClasses(scope: BlockScope): string {
	const box = newBox();
	for (const support of IN_CLASS_NAME) support(box, asObject(savedAttributes(scope).style), scope);
	return box.classes.filter((name) => name !== 'has-custom-css').join(' ');
}

/** The supports that place a block among its neighbours, which a component cannot do for itself. */
const PLACING: readonly Support[] = [childLayout, position, visibility];

/** Puts a component in a box that has its alignment, size and visibility, if the author set any. */
export function placeComponent(html: string, scope: BlockScope): string {
	scope.page.styles.useBlock(scope.block.name);
	const box = newBox();
	const { align } = scope.attributes;
	const isAligned = hasSupport(scope.type, 'align') && ['wide', 'full', 'left', 'right'].some((it) => it === align);
	// Text blocks once saved the alignment of their text under the same name.
	if (isAligned && scope.block.attributes.align === align) box.addClass(`align${align}`);
	for (const support of PLACING) support(box, asObject(scope.attributes.style), scope);
	return box.classes.length > 0 ? `${box.opening}${html}</div>` : html;
}
