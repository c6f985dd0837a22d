import type { Element, ElementContent, Parents } from 'hast';
import { textOf, withChildren, withReplaced } from '../html/nodes.ts';

const FIGURES = '0123456789+-−–=()';
/** By tag, Unicode's form of each of the figures, and TeX's sign for all other text. */
const SPELLINGS: ReadonlyMap<string, { figures: string; sign: string }> = new Map([
	['sup', { figures: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾', sign: '^' }],
	['sub', { figures: '₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎', sign: '_' }],
]);
/** What means the same when it is not raised: signs such as ® and †, a note in brackets, and the ending of an ordinal. */
const LEVEL = /^([^\p{L}\p{N}]*|\[.*\]|st|nd|rd|th|er|re|[eè]me)$/iu;

export function isRaisedOrLowered({ tagName }: Element): boolean {
	return SPELLINGS.has(tagName);
}

function spelled(given: Element): ElementContent[] {
	const element = withRaisedTextSpelled(given);
	const spelling = SPELLINGS.get(element.tagName);
	if (!spelling) return [element];
	const whole = textOf(element);
	const text = whole.trim();
	if (LEVEL.test(text)) return element.children;
	const figures = [...text].map((character) => spelling.figures[FIGURES.indexOf(character)]);
	const signed = spelling.sign + (figures.length > 1 ? `(${text})` : text);
	return [{ type: 'text', value: whole.replace(text, () => (figures.every(Boolean) ? figures.join('') : signed)) }];
}

/** The node with plain text that means the same for each `<sup>` and `<sub>`, so that 10³ does not read as 103. */
export function withRaisedTextSpelled<Parent extends Parents>(parent: Parent): Parent {
	return withChildren(parent, withReplaced(parent.children as ElementContent[], spelled));
}
