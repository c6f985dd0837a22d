import type { Element, ElementContent, Parents } from 'hast';
import { isAllowedTag } from '../../html/allowed.ts';
import { type Policy, RULES } from './elements.ts';
import { sanitizeProperties } from './properties.ts';

/**
 * Takes out of a tree what can run script, and keeps its text.
 *
 * A browser may build another tree from the result, which is how mutation attacks work. Two things make that harmless.
 * No rule depends on where an element is or on its namespace. And once the tree is serialised, every `<` that could
 * open a tag opens one that was checked here: there is none in text, attributes, comments, styles or frames.
 */
export function sanitizeTree(parent: Parents, policy: Policy, trusted?: ReadonlySet<Element>): void {
	const children = parent.children as ElementContent[];
	let kept: ElementContent[] | undefined;
	for (let index = 0; index < children.length; index++) {
		const child = children[index] as ElementContent;
		if (child.type === 'comment') child.value = child.value.replaceAll('<', '&lt;');
		const replacement = child.type === 'element' ? sanitizeElement(child, policy, trusted) : undefined;
		if (replacement) {
			kept ??= children.slice(0, index);
			for (const node of replacement) kept.push(node);
		} else kept?.push(child);
	}
	if (kept) parent.children = kept;
}

/** Returns what takes the element's place, if it has to go. */
function sanitizeElement(
	element: Element,
	policy: Policy,
	trusted?: ReadonlySet<Element>,
): ElementContent[] | undefined {
	if (!trusted?.has(element)) {
		let verdict = RULES.get(element.tagName)?.(element, policy) ?? 'keep';
		if (verdict === 'done') {
			if (element.tagName !== 'script') element.children = [];
			return undefined;
		}
		if (verdict === 'keep' && !isAllowedTag(element.tagName)) {
			policy.onRemoval({ kind: 'unknown', what: `the tag <${element.tagName.slice(0, 40)}>` });
			verdict = element.children;
		}
		if (verdict !== 'keep') {
			const holder: Parents = { type: 'root', children: verdict };
			sanitizeTree(holder, policy, trusted);
			return holder.children as ElementContent[];
		}
		sanitizeProperties(element, policy.onRemoval);
	}
	sanitizeTree(element.content ?? element, policy, trusted);
	return undefined;
}
