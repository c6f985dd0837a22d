import type { BlockType } from '../../blocks/block-type.ts';
import { childSelector } from '../../css/children.ts';
import { bareValue, type Declarations, isSafeValue, ruleset, textOf } from '../../css/write.ts';
import { isObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import { flattened } from '../custom-css.ts';
import type { ThemeJson } from './normalize.ts';

/** The children that keep to the width of the content. */
export const UNALIGNED = ':where(:not(.alignleft):not(.alignright):not(.alignfull))';
const CENTERED: Declarations = { 'margin-left': 'auto !important', 'margin-right': 'auto !important' };
export const FALLBACK_GAP = '0.5em';

export function hasLayout(type: BlockType | undefined): boolean {
	return Boolean(type?.supports.layout || type?.supports.__experimentalLayout);
}

/** Whether the theme opts in to block spacing. `false` does too: it only hides the editor's control. */
export function hasBlockGap(json: Pick<ThemeJson, 'settings'>): boolean {
	return at(json.settings, 'spacing', 'blockGap') !== undefined;
}

export function defaultGap(type: BlockType | undefined): unknown {
	return at(type?.supports, 'spacing', 'blockGap', '__experimentalDefault');
}

function gapValue(gap: unknown): string | undefined {
	if (!isObject(gap)) return textOf(gap);
	const [row, column] = [textOf(gap.top), textOf(gap.left)];
	return row && column && (row === column ? row : `${row} ${column}`);
}

/** The spacing of each kind of layout, for the whole site or for the block with this selector. */
export function gapCss(json: ThemeJson, themeGap: unknown, fallback: unknown, selector = ''): string {
	const isOn = hasBlockGap(json);
	const gap = gapValue(isOn ? themeGap : fallback);
	if (!gap) return '';
	if (!isOn) return ['flex', 'grid'].map((kind) => ruleset(`:where(${selector}.is-layout-${kind})`, { gap })).join('');

	const container = (kind: string): string => flattened(`${selector ? `${selector}-` : '.'}is-layout-${kind}`);
	const stacked = ['flow', 'constrained'].map(
		(kind) =>
			ruleset(childSelector(container(kind), ':first-child'), { 'margin-block-start': '0' }) +
			ruleset(childSelector(container(kind), ':last-child'), { 'margin-block-end': '0' }) +
			ruleset(childSelector(container(kind), '*'), { 'margin-block-start': gap, 'margin-block-end': '0' }),
	);
	return [...stacked, ...['flex', 'grid'].map((kind) => ruleset(container(kind), { gap }))].join('');
}

/** The page's padding goes on constrained blocks, so that full-width ones can reach past it. */
function rootPaddingCss(): string {
	const [right, left] = ['right', 'left'].map((side) => `var(--wp--style--root--padding-${side})`);
	const nested =
		'.has-global-padding :where(:not(.alignfull.is-layout-flow) > .has-global-padding:not(.wp-block-block, .alignfull))';
	return [
		ruleset('.wp-site-blocks', {
			'padding-top': 'var(--wp--style--root--padding-top)',
			'padding-bottom': 'var(--wp--style--root--padding-bottom)',
		}),
		ruleset('.has-global-padding', { 'padding-right': right, 'padding-left': left }),
		ruleset(childSelector('.has-global-padding', '.alignfull'), {
			'margin-right': `calc(${right} * -1)`,
			'margin-left': `calc(${left} * -1)`,
		}),
		ruleset(nested, { 'padding-right': '0', 'padding-left': '0' }),
		ruleset(childSelector(nested, '.alignfull'), { 'margin-left': '0', 'margin-right': '0' }),
	].join('');
}

/** For a layout that wraps its page in `.wp-site-blocks`, as a block theme's template does. */
function siteBlocksCss(gap: string | undefined): string {
	const aligned =
		ruleset('.wp-site-blocks > .alignleft', { float: 'left', 'margin-right': '2em' }) +
		ruleset('.wp-site-blocks > .alignright', { float: 'right', 'margin-left': '2em' }) +
		ruleset('.wp-site-blocks > .aligncenter', {
			'justify-content': 'center',
			'margin-left': 'auto',
			'margin-right': 'auto',
		});
	if (!gap) return aligned;
	return (
		aligned +
		ruleset(':where(.wp-site-blocks) > *', { 'margin-block-start': gap, 'margin-block-end': '0' }) +
		ruleset(':where(.wp-site-blocks) > :first-child', { 'margin-block-start': '0' }) +
		ruleset(':where(.wp-site-blocks) > :last-child', { 'margin-block-end': '0' }) +
		ruleset(':root', { '--wp--style--block-gap': gap })
	);
}

function alignmentCss(hasWidths: boolean): string {
	const child = (kind: string, selector: string, declarations: Declarations): string =>
		ruleset(childSelector(`.is-layout-${kind}`, selector), declarations);
	const floats = (kind: string): string =>
		child(kind, '.alignleft', { float: 'left', 'margin-inline-start': '0', 'margin-inline-end': '2em' }) +
		child(kind, '.alignright', { float: 'right', 'margin-inline-start': '2em', 'margin-inline-end': '0' }) +
		child(kind, '.aligncenter', CENTERED);
	const width = (name: string): Declarations =>
		hasWidths ? { 'max-width': `var(--wp--style--global--${name}-size)` } : {};
	return [
		floats('flow'),
		floats('constrained'),
		child('constrained', UNALIGNED, { ...width('content'), ...CENTERED }),
		child('constrained', '.alignwide', width('wide')),
		ruleset('body .is-layout-flex', { display: 'flex' }),
		ruleset('.is-layout-flex', { 'flex-wrap': 'wrap', 'align-items': 'center' }),
		child('flex', ':is(*, div)', { margin: '0' }),
		ruleset('body .is-layout-grid', { display: 'grid' }),
		child('grid', ':is(*, div)', { margin: '0' }),
	].join('');
}

/** The rules that every layout rests on. */
export function rootLayoutCss(json: ThemeJson): string {
	const [content, wide] = ['contentSize', 'wideSize'].map((key) => textOf(at(json.settings, 'layout', key)));
	const orInitial = (size: string | undefined): string | undefined =>
		size && (isSafeValue(bareValue(size)) ? size : 'initial');
	const gap = at(json.styles, 'spacing', 'blockGap');
	return [
		ruleset(':root', {
			'--wp--style--global--content-size': orInitial(content ?? wide),
			'--wp--style--global--wide-size': orInitial(wide ?? content),
		}),
		ruleset(':where(body)', { margin: '0' }),
		json.settings.useRootPaddingAwareAlignments === true ? rootPaddingCss() : '',
		siteBlocksCss(hasBlockGap(json) ? textOf(gap) : undefined),
		gapCss(json, gap, FALLBACK_GAP),
		alignmentCss((content ?? wide) !== undefined),
	].join('');
}
