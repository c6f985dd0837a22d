import type { Attributes } from '../../blocks/block.ts';
import { SIDES } from '../../css/block-style.ts';
import { cssUrl, type Declarations, kebabCase, textOf } from '../../css/write.ts';
import { at } from '../../values/json-path.ts';
import { fluidFontSize } from '../fluid-type.ts';
import type { ThemeJson } from './normalize.ts';

type Property = readonly [name: string, path: readonly string[]];

/** Properties that are named after their keys. */
const named = (prefix: string, path: string[], keys: readonly string[], suffix = ''): Property[] =>
	keys.map((key) => [prefix + kebabCase(key) + suffix, [...path, key]]);
const box = (name: string): Property[] => [[name, ['spacing', name]], ...named(`${name}-`, ['spacing', name], SIDES)];
const LINE = ['color', 'width', 'style'];

/** Shorthands come before their parts, which override them. */
const PROPERTIES: readonly Property[] = [
	['aspect-ratio', ['dimensions', 'aspectRatio']],
	['background', ['color', 'gradient']],
	['background-color', ['color', 'background']],
	...named(
		'',
		['background'],
		['Image', 'Position', 'Repeat', 'Size', 'Attachment'].map((it) => `background${it}`),
	),
	['border-radius', ['border', 'radius']],
	...named('border-', ['border', 'radius'], ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'], '-radius'),
	...named('border-', ['border'], LINE),
	...SIDES.flatMap((side) => named(`border-${side}-`, ['border', side], LINE)),
	['color', ['color', 'text']],
	['column-count', ['typography', 'textColumns']],
	...named('', ['typography'], ['fontFamily', 'fontSize', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight']),
	...named(
		'',
		['typography'],
		['textAlign', 'textDecoration', 'textShadow', 'textTransform', 'textIndent', 'writingMode'],
	),
	...box('margin'),
	...box('padding'),
	...named('', ['dimensions'], ['minHeight', 'minWidth', 'height', 'width']),
	...named('outline-', ['outline'], [...LINE, 'offset']),
	['filter', ['filter', 'duotone']],
	['box-shadow', ['shadow']],
];

/** A value, or the one that its `{ "ref": "styles.color.text" }` points to. */
export function resolveRef(value: unknown, json: ThemeJson): unknown {
	const ref = at(value, 'ref');
	return typeof ref === 'string' ? at(json, ...ref.split('.')) : value;
}

function backgroundOf(node: Attributes, json: ThemeJson, isRoot: boolean): Declarations {
	const image = resolveRef(at(node, 'background', 'backgroundImage'), json);
	const url = textOf(at(image, 'url'));
	const layers = [textOf(at(node, 'background', 'gradient')), url ? cssUrl(url) : textOf(image)];
	// An image from the media library covers its block unless the styles say otherwise.
	const isUpload = !isRoot && at(image, 'id');
	return {
		'background-image': layers.filter(Boolean).join(', '),
		'background-size': isUpload ? 'cover' : undefined,
		'background-position': isUpload && at(node, 'background', 'backgroundSize') === 'contain' ? '50% 50%' : undefined,
	};
}

/** The declarations of one node of `styles`. */
export function declarationsOf(node: Attributes, json: ThemeJson, isRoot = false): Declarations {
	const background = backgroundOf(node, json, isRoot);
	const declarations: Declarations = {};
	for (const [name, path] of PROPERTIES) {
		const given = name === 'background-image' ? undefined : textOf(resolveRef(at(node, ...path), json));
		const value = given || background[name];
		if (!value) continue;
		if (name === 'aspect-ratio') declarations['min-height'] = 'unset';
		declarations[name] = name === 'font-size' ? fluidFontSize({ size: value }, json.settings) : value;
	}
	return declarations;
}
