/** Does with a rule what a `style` attribute does, for pages on which that attribute is blocked. */
import { splice } from '../values/splice.ts';
import { declarationsIn } from './declarations.ts';
import { outlineOf, withoutComments } from './read.ts';
import { isWhole } from './whole.ts';

/** Holds the text of the `style` attribute, so that selectors can still ask about it. */
export const MOVED_STYLE = 'data-gutenberg-style';

/** The name of the file that holds the text of a `<style>`. */
export const MOVED_SHEET = 'inline';

/** Has more ids than a theme's selector. It lets go of an element whose style a script has put back. */
const OUTRANKS = `:not(${'#_'.repeat(16)},[data-gutenberg-styled])`;
const IMPORTANT = /!\s*important\s*$/i;
/** A browser closes what is still open at the end of an attribute. */
const ENDINGS = ['', ')', '"', "'", '")', "')", '))'];

function closed(text: string): string | undefined {
	return ENDINGS.map((ending) => text + ending).find(isWhole);
}

/** The declarations that a browser would read, each of which ends where it should. */
function soundDeclarations(style: string): string[] {
	return declarationsIn(style).flatMap(({ property, text }) => {
		const isRule = !property.startsWith('--') && outlineOf(text).includes('{');
		return (/^[\w\\-]+$/.test(property) && !isRule && closed(withoutComments(text).trim())) || [];
	});
}

/**
 * The rules for the elements whose `MOVED_STYLE` is `style`. An attribute outranks all rules of its importance. Normal
 * rules are strongest outside any layer, and important ones inside the first. So `layers` are those of the other CSS.
 */
export function rulesOfStyle(style: string, layers: readonly string[] = ['']): string {
	const quoted = style.replace(/["\\\p{Cc}]/gu, (it) => `\\${it.charCodeAt(0).toString(16)} `);
	const rule = (declarations: string[]): string =>
		declarations.length > 0 ? `[${MOVED_STYLE}="${quoted}"]${OUTRANKS}{${declarations.join(';')}}` : '';
	const all = soundDeclarations(style);
	const important = rule(all.filter((it) => IMPORTANT.test(it)));
	return (
		rule(all.filter((it) => !IMPORTANT.test(it))) +
		(important && layers.map((it) => `@layer ${it}{${important}}`).join(''))
	);
}

const STYLE_SELECTOR = /\[\s*style\s*(?:[~|^$*]?=[^\]]*)?\]|(?<=^|[\s,(>+~])style(?![\w(-])/gi;

/**
 * CSS in which selectors of the attribute, such as `[style*=border-color]`, also match the moved one, and those of the
 * element match the link that took its place. Their specificity stays.
 */
export function withMovedStyleSelectors(css: string): string {
	const spans = [];
	for (const { 0: prelude, index } of outlineOf(css).matchAll(/[^;{}]+\{?/g)) {
		if (!prelude.endsWith('{') || /^\s*@/.test(prelude)) continue;
		for (const found of prelude.matchAll(STYLE_SELECTOR)) {
			const [start, end] = [index + found.index, index + found.index + found[0].length];
			const selector = css.slice(start, end);
			const moved = selector.startsWith('[')
				? selector.replace(/style/i, MOVED_STYLE)
				: `link:where([href*="/${MOVED_SHEET}."])`;
			spans.push({ start, end, text: `:is(${selector},${moved})` });
		}
	}
	return splice(css, spans);
}
