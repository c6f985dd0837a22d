/** Rewrites a stylesheet of WordPress's for a page that has CSS of its own: into a layer, and confined to content. */
import type { Statement } from '../../css/read.ts';
import { readSheet, rewriteSheet, ruleOf, type SheetEdits, sameAtRule, type ValueEdit } from '../../css/rewrite.ts';
import { splitSelectors } from '../../css/selector-list.ts';
import { type Subject, subjectOf, withoutNegations } from '../../css/subject.ts';
import { importsIn } from '../../css/urls.ts';
import { cssUrl } from '../../css/write.ts';
import type { StylesOption } from '../options.ts';
import { holderValue, type Level } from './holder.ts';
import { inLayer, layersOf } from './layers.ts';
import { IS_COMPONENTS, IS_HOLDER, IS_OWN, LIGHTBOX } from './selectors.ts';
import { animationName, confinedValue, USUAL_ROOT_SIZE, withRootSize } from './values.ts';

export interface Hosting {
	/** The sheet, for the elements that WordPress would have written. */
	sheet(css: string): string;
	/** The same rules for the elements of components, if they need a sheet of their own. */
	forComponents?(css: string): string;
}

const AT_TOP = /^\s*@(?:charset|import|namespace)\b/i;
const PAGE_ELEMENT = /^(?::(?:is|where)\()*(html|:root|body)(?![\w-])/i;
const HOLDER_CLASSES = ['entry-content', 'wp-block-post-content', 'has-global-padding', 'is-layout-constrained'];
/** A sheet that is imported cannot be confined, but these have only `@font-face` rules. */
export const FONT_SERVICE = /^(?:https?:)?\/\/(?:[\w-]+\.)*[\w-]*(?:fonts|fontshare|typekit|typography)\./i;

/** The `@import` rules that a browser would follow, each into the layer. */
function importsOf(sheet: readonly Statement[], layer: string, isKept: (url: string) => boolean): string {
	const end = sheet.findIndex(({ body }) => body !== undefined);
	const imports = sheet.slice(0, end < 0 ? undefined : end).flatMap(({ head }) => importsIn(head));
	const rules = imports.map(({ url, conditions }) => {
		const [own = '', inner] = /^\s*layer(?:\(([^()]*)\))?/i.exec(conditions) ?? [];
		const name = inner ? `${layer}.${inner.trim()}` : layer;
		return isKept(url) ? `@import ${cssUrl(url)} layer(${name})${conditions.slice(own.length)};` : '';
	});
	return rules.join('');
}

export function layered(css: string, layer: string): string {
	const sheet = readSheet(css);
	const rules = rewriteSheet(sheet, {
		rule: (selectors, block) => ruleOf(selectors, block()),
		atRule: (prelude, block) => (AT_TOP.test(prelude) ? '' : sameAtRule(prelude, block)),
	});
	return importsOf(sheet, layer, () => true) + inLayer(layer, rules);
}

/** The at-rules that only define a name stay. Others, such as `@page` and `@view-transition`, are the page's. */
const definitions: SheetEdits['atRule'] = (prelude, block) => {
	const [, keyword, name = ''] = /^(@(?:-\w+-)?keyframes\s+["']?)(.*)$/is.exec(prelude) ?? [];
	if (keyword && block) return `${keyword}${animationName(name)}{${block(confinedValue)}}`;
	return /^@(?:font-|property|counter-style|position-try|layer)/i.test(prelude) ? sameAtRule(prelude, block) : '';
};

/** A container query measures `rem` by the site's root, and a media query does not. */
const group = (prelude: string): string =>
	/^@container/i.test(prelude) ? withRootSize(prelude, USUAL_ROOT_SIZE) : prelude;

/** The rules again, with the selectors that `select` gives for each of theirs. */
function retargeted(
	sheet: readonly Statement[],
	select: (subject: Subject) => string | false,
	edit: ValueEdit,
	atRule: SheetEdits['atRule'] = () => '',
): string {
	const rule: SheetEdits['rule'] = (list, block) => {
		const selectors = splitSelectors(list).flatMap((it) => (it && select(subjectOf(it))) || []);
		return selectors.length > 0 ? ruleOf(selectors.join(','), block(edit)) : '';
	};
	return rewriteSheet(sheet, { rule, atRule, group });
}

const only = ({ element, pseudoElement }: Subject, condition: string): string => element + condition + pseudoElement;

function levelOf({ compound }: Subject): Level | undefined {
	const name = PAGE_ELEMENT.exec(compound)?.[1]?.toLowerCase();
	return name === undefined ? undefined : name === 'body' ? 'body' : 'html';
}

function confined(option: StylesOption, liveClasses: readonly string[]): Hosting {
	const { own, shared, below } = layersOf(option);
	const holderClasses = new Set([...HOLDER_CLASSES, ...liveClasses].map((name) => `.${name}`));
	const classesIn = (selector: string): string[] => withoutNegations(selector).match(/\.[\w-]+/g) ?? [];
	// `:where(body, p)` is for both.
	const isForPage = (it: Subject): boolean => levelOf(it) !== undefined && !it.compound.includes(',');
	// The lightbox lies outside the holder, and an open dialog keeps the page behind it from scrolling.
	const isForDialog = (it: Subject): boolean =>
		it.element.includes(LIGHTBOX) || (isForPage(it) && it.compound.includes('.has-modal-open'));
	const forContent = (it: Subject): string | false =>
		isForDialog(it) ? only(it, '') : !isForPage(it) && only(it, IS_OWN);
	const forHolder = (it: Subject): string | false =>
		classesIn(it.compound).some((name) => holderClasses.has(name)) && only(it, IS_HOLDER);
	// The page's own `<html>` and `<body>` are around the holder, so a condition on them still holds.
	const forLevel = (level: Level) => (it: Subject) =>
		levelOf(it) === level && !it.pseudoElement && !isForDialog(it) && `${it.element} ${IS_HOLDER}`;
	// A component is placed by its parent's layout, and may use a block's classes. Its plain elements are the site's.
	const forComponents = (it: Subject): string | false => {
		const isAskedFor = classesIn(it.element).some((name) => !holderClasses.has(name) || /^\.(?:is|has)-/.test(name));
		return !isForPage(it) && only(it, IS_COMPONENTS + (isAskedFor ? '' : ':where([class*=wp-])'));
	};
	return {
		sheet(css) {
			const sheet = readSheet(css);
			return [
				importsOf(sheet, own, (url) => FONT_SERVICE.test(url)),
				inLayer(below.html, retargeted(sheet, forLevel('html'), holderValue('html'))),
				inLayer(below.body, retargeted(sheet, forLevel('body'), holderValue('body'))),
				inLayer(shared, retargeted(sheet, forHolder, holderValue('holder'))),
				inLayer(own, retargeted(sheet, forContent, confinedValue, definitions)),
			].join('');
		},
		forComponents: (css) => inLayer(shared, retargeted(readSheet(css), forComponents, confinedValue)),
	};
}

/** Not set where sheets stay as they are. `liveClasses` are those that a live site's theme gives the holder. */
export function hostingOf(option: StylesOption, liveClasses: readonly string[] = []): Hosting | undefined {
	const { scope, layer } = option;
	if (scope === 'content') return confined(option, liveClasses);
	return layer ? { sheet: (css) => layered(css, layer) } : undefined;
}
