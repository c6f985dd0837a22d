import type { BlockType } from '../../blocks/block-type.ts';
import { childSelector } from '../../css/children.ts';
import { bareValue, isSafeValue, ruleset, textOf } from '../../css/write.ts';
import { isObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import { flattened } from '../custom-css.ts';
import type { ThemeJson } from './normalize.ts';

/** The children that keep to the width of the content. */
export const UNALIGNED = ':where(:not(.alignleft):not(.alignright):not(.alignfull))';
const CENTERED = 'margin-left:auto !important;margin-right:auto !important;';
export const FALLBACK_GAP = '0.5em';

export const JUSTIFICATIONS = { left: 'flex-start', center: 'center', right: 'flex-end' };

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

const padding = (side: string): string => `var(--wp--style--root--padding-${side})`;
const PADDED = '.has-global-padding';
const NESTED = `${PADDED} :where(:not(.alignfull.is-layout-flow) > ${PADDED}:not(.wp-block-block, .alignfull))`;

/** The page's padding goes on constrained blocks, so that full-width ones can reach past it. */
const ROOT_PADDING = [
	`.wp-site-blocks{padding-top:${padding('top')};padding-bottom:${padding('bottom')};}`,
	`${PADDED}{padding-right:${padding('right')};padding-left:${padding('left')};}`,
	childSelector(PADDED, '.alignfull'),
	`{margin-right:calc(${padding('right')} * -1);margin-left:calc(${padding('left')} * -1);}`,
	`${NESTED}{padding-right:0;padding-left:0;}`,
	`${childSelector(NESTED, '.alignfull')}{margin-left:0;margin-right:0;}`,
].join('');

/** For a layout that wraps its page in `.wp-site-blocks`, as a block theme's template does. */
function siteBlocksCss(gap: string | undefined): string {
	const aligned = [
		'.wp-site-blocks > .alignleft{float:left;margin-right:2em;}',
		'.wp-site-blocks > .alignright{float:right;margin-left:2em;}',
		'.wp-site-blocks > .aligncenter{justify-content:center;margin-left:auto;margin-right:auto;}',
	];
	const spaced = [
		ruleset(':where(.wp-site-blocks) > *', { 'margin-block-start': gap, 'margin-block-end': '0' }),
		':where(.wp-site-blocks) > :first-child{margin-block-start:0;}',
		':where(.wp-site-blocks) > :last-child{margin-block-end:0;}',
		ruleset(':root', { '--wp--style--block-gap': gap }),
	];
	return aligned.concat(gap ? spaced : []).join('');
}

function alignmentCss(hasWidths: boolean): string {
	const child = (kind: string, selector: string, body: string): string =>
		body && `${childSelector(`.is-layout-${kind}`, selector)}{${body}}`;
	const width = (name: string): string => (hasWidths ? `max-width:var(--wp--style--global--${name}-size);` : '');
	return [
		...['flow', 'constrained'].flatMap((kind) => [
			child(kind, '.alignleft', 'float:left;margin-inline-start:0;margin-inline-end:2em;'),
			child(kind, '.alignright', 'float:right;margin-inline-start:2em;margin-inline-end:0;'),
			child(kind, '.aligncenter', CENTERED),
		]),
		child('constrained', UNALIGNED, width('content') + CENTERED),
		child('constrained', '.alignwide', width('wide')),
		'body .is-layout-flex{display:flex;}',
		'.is-layout-flex{flex-wrap:wrap;align-items:center;}',
		child('flex', ':is(*, div)', 'margin:0;'),
		'body .is-layout-grid{display:grid;}',
		child('grid', ':is(*, div)', 'margin:0;'),
	].join('');
}

/** The rules that all layouts share, as `get_root_layout_rules()` writes them. */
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
		':where(body){margin:0;}',
		json.settings.useRootPaddingAwareAlignments === true ? ROOT_PADDING : '',
		siteBlocksCss(hasBlockGap(json) ? textOf(gap) : undefined),
		gapCss(json, gap, FALLBACK_GAP),
		alignmentCss((content ?? wide) !== undefined),
	].join('');
}
