import { outlineOf, parseCss } from './read.ts';
import { editRules } from './rules.ts';
import { splitSelectors } from './selector-list.ts';
import { subjectOf } from './subject.ts';
import { isWhole } from './whole.ts';

/** Such as `@font-face` and `@layer`, which have their effect whatever a selector matches. Keyframes need a rule that names them. */
const UNCONDITIONAL = /@(?!(?:media|supports|container|keyframes)\b)/i;

/**
 * A sheet that applies only where `<html>` matches a selector, with the same specificities. There is none if the
 * sheet is broken, or has a rule that cannot be made to depend on that.
 */
export function onlyUnder(root: string, css: string): string | undefined {
	if (css.includes('/*') || UNCONDITIONAL.test(outlineOf(css)) || !isWhole(css)) return undefined;
	let isValid = true;
	const under = (selector: string): string => {
		const { element, compound, pseudoElement } = subjectOf(selector);
		isValid &&= compound + pseudoElement !== '';
		// The first two forms compress better. Any other selector may start at `<html>` itself, as `.dark a` does.
		if (selector.startsWith('.wp-block-')) return `:where(${root}) ${selector}`;
		if (selector.startsWith(':root ')) return `:root:where(${root})${selector.slice(':root'.length)}`;
		return `${element}:where(${element === compound ? `${root},` : ''}${root} *)${pseudoElement}`;
	};
	const edited = editRules(parseCss(css), (list, body) => `${splitSelectors(list).map(under).join()}{${body}}`, true);
	// Text after the last rule would become the start of the next sheet's first.
	return isValid && css.trimEnd().endsWith('}') ? edited : undefined;
}
