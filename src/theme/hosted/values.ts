/** The values that mean something else on the site's page than on WordPress's. */
import parseValue from 'postcss-value-parser';
import type { ValueEdit } from '../../css/rewrite.ts';
import { wordSet } from '../../values/collections.ts';

/** The size of the text of WordPress's `<html>` and `<body>`, which the holder has both of. */
export const ROOT_SIZE = '--gb-rem';
export const BODY_SIZE = '--gb-em';

/** A site that shrinks its root, as with `font-size: 62.5%`, does not shrink content. A reader's larger text holds. */
export const USUAL_ROOT_SIZE = 'max(1rem,16px)';

const ANIMATION_WORDS = wordSet(
	`none auto linear ease ease-in ease-out ease-in-out step-start step-end infinite normal reverse alternate
	alternate-reverse forwards backwards both running paused inherit initial unset revert revert-layer`,
);

/** The names of animations are global, and a theme's `spin` is not the site's. */
export const animationName = (name: string): string => `gb-${name}`;

function withAnimationNames(value: string): string {
	const parsed = parseValue(value);
	for (const node of parsed.nodes) {
		const isName =
			node.type === 'word' && /^-?[a-z_]/i.test(node.value) && !ANIMATION_WORDS.has(node.value.toLowerCase());
		if (isName || node.type === 'string') node.value = animationName(node.value);
	}
	return String(parsed);
}

/** A value with each `rem` as a multiple of this length. */
export function withRootSize(value: string, size = `var(${ROOT_SIZE},1rem)`): string {
	if (!/\drem/i.test(value)) return value;
	const parsed = parseValue(value).walk((node) => {
		if (node.type === 'function') return node.value.toLowerCase() !== 'url';
		if (node.type === 'word')
			node.value = node.value.replace(/(?<![\w.-])-?[\d.]+(?=rem\b)rem/gi, (it) => `calc(${it.slice(0, -3)}*${size})`);
		return true;
	});
	return String(parsed);
}

export const confinedValue: ValueEdit = (property, value) =>
	withRootSize(/^(?:-\w+-)?animation(?:-name)?$/.test(property) ? withAnimationNames(value) : value);
