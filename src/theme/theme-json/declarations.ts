import type { Attributes } from '../../blocks/block.ts';
import { SIDES } from '../../css/block-style.ts';
import { cssUrl, type Declarations, kebabCase, textOf } from '../../css/write.ts';
import { at } from '../../values/json-path.ts';
import { fluidFontSize } from '../fluid-type.ts';
import type { ThemeJson } from './normalize.ts';

type Property = readonly [name: string, path: readonly string[]];

/** The properties that are named after these keys of the object at a dotted path. `*` in `name` is the key. */
const named = (path: string, keys: string, name = '*'): Property[] =>
	keys.split(' ').map((key) => [name.replace('*', kebabCase(key)), [...path.split('.'), key]]);

/** As `WP_Theme_JSON::PROPERTIES_METADATA`. Shorthands come before their parts, which override them. */
const PROPERTIES: readonly Property[] = [
	['aspect-ratio', ['dimensions', 'aspectRatio']],
	['background', ['color', 'gradient']],
	['background-color', ['color', 'background']],
	...named('background', 'backgroundImage backgroundPosition backgroundRepeat backgroundSize backgroundAttachment'),
	['border-radius', ['border', 'radius']],
	...named('border.radius', 'topLeft topRight bottomLeft bottomRight', 'border-*-radius'),
	...named('border', 'color width style', 'border-*'),
	...SIDES.flatMap((side) => named(`border.${side}`, 'color width style', `border-${side}-*`)),
	['color', ['color', 'text']],
	['column-count', ['typography', 'textColumns']],
	...named('typography', 'fontFamily fontSize fontStyle fontWeight letterSpacing lineHeight'),
	...named('typography', 'textAlign textDecoration textShadow textTransform textIndent writingMode'),
	...['margin', 'padding'].flatMap((box) => [
		...named('spacing', box),
		...named(`spacing.${box}`, SIDES.join(' '), `${box}-*`),
	]),
	...named('dimensions', 'minHeight minWidth height width'),
	...named('outline', 'color width style offset', 'outline-*'),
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
