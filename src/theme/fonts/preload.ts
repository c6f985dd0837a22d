import type { Attributes } from '../../blocks/block.ts';
import { kebabCase, presetSlug, textOf } from '../../css/write.ts';
import { type KeyedTag, keyedTag } from '../../html/head.ts';
import { at } from '../../values/json-path.ts';

/** A face that a theme has copied, and that is worth asking for before a page's CSS does. */
export interface EarlyFace {
	/** The slug of its preset. */
	slug: string;
	family: string;
	isItalic: boolean;
	weights: [least: number, most: number];
	url: string;
}

const KEYWORDS = new Map([
	['normal', 400],
	['bold', 700],
]);

/** A value of `font-weight` as a number, which is NaN if that takes a browser. */
export const weightOf = (text: string): number => KEYWORDS.get(text) ?? Number(text);

/** The name that a `font-family` starts with. */
export const firstFamily = (stack: string): string => (stack.split(',', 1)[0] ?? '').replace(/["']/g, '').trim();

/** The face of the text that these styles apply to. The first that sets a property wins. */
function faceOf(faces: readonly EarlyFace[], cascade: readonly unknown[]): EarlyFace | undefined {
	const [stack = '', weight = 'normal', style = 'normal'] = ['fontFamily', 'fontWeight', 'fontStyle'].map((key) =>
		cascade.map((it) => textOf(at(it, 'typography', key))).find(Boolean),
	);
	const slug = presetSlug(stack, 'font-family') ?? /^var\(--wp--preset--font-family--([\w-]+)\)/.exec(stack)?.[1];
	const ofStyle = faces
		.filter((it) => (slug ? kebabCase(it.slug) === slug : it.family === firstFamily(stack)))
		.filter((it) => it.isItalic === (style !== 'normal'));
	return ofStyle.findLast(({ weights: [least, most] }) => least <= weightOf(weight) && weightOf(weight) <= most);
}

/** The links that preload the fonts of a theme's text and of its main heading, which nearly every page shows. */
export function fontPreloads(faces: readonly EarlyFace[], styles: Attributes): KeyedTag[] {
	const heading = [at(styles, 'elements', 'h1'), at(styles, 'elements', 'heading')];
	const browsers = { typography: { fontWeight: 'bold' } };
	const urls = [faceOf(faces, [styles]), faceOf(faces, [...heading, browsers, styles])].flatMap((it) => it?.url ?? []);
	return [...new Set(urls)].map((href) => keyedTag('link', { rel: 'preload', href, as: 'font', crossorigin: '' }));
}
