import { asObject, isEmpty, isObject, type JsonObject } from '../values/json.ts';
import { at } from '../values/json-path.ts';
import { cssUrl, type Declarations, kebabCase, presetSlug, presetVariable, textOf, toStyle } from './write.ts';

interface Property {
	name: string;
	/** The kind of preset that a value may refer to. */
	preset?: string;
	/** The property for one side or corner, with `*` for its name. */
	sides?: string;
	/** The class that any value gives. */
	flag?: string;
	/** The ending of the class that a preset gives, after `has-<slug>-`. */
	presetClass?: string;
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const plain = (...keys: string[]): Record<string, Property> =>
	Object.fromEntries(keys.map((key) => [key, { name: kebabCase(key) }]));
const dimension = (name: string): Property => ({ name, preset: 'dimension' });
const typePreset = (name: string): Property => ({ name, preset: name, presetClass: name });

/** The keys of a block's `style` attribute, in the order in which WordPress writes them. */
const GROUPS: Readonly<Record<string, Readonly<Record<string, Property>>>> = {
	background: {
		...plain('backgroundImage', 'backgroundPosition', 'backgroundRepeat', 'backgroundSize', 'backgroundAttachment'),
		gradient: { name: 'background-image', preset: 'gradient', flag: 'has-background' },
	},
	color: {
		text: { name: 'color', preset: 'color', flag: 'has-text-color', presetClass: 'color' },
		background: { name: 'background-color', preset: 'color', flag: 'has-background', presetClass: 'background-color' },
		gradient: { name: 'background', preset: 'gradient', flag: 'has-background', presetClass: 'gradient-background' },
	},
	border: {
		color: { name: 'border-color', sides: 'border-*-color', flag: 'has-border-color', presetClass: 'border-color' },
		radius: { name: 'border-radius', sides: 'border-*-radius', preset: 'border-radius' },
		style: { name: 'border-style', sides: 'border-*-style' },
		width: { name: 'border-width', sides: 'border-*-width' },
		...Object.fromEntries(SIDES.map((side) => [side, { name: '', sides: `border-${side}-*`, preset: 'color' }])),
	},
	shadow: { '': { name: 'box-shadow', preset: 'shadow' } },
	dimensions: {
		aspectRatio: { name: 'aspect-ratio', flag: 'has-aspect-ratio' },
		height: dimension('height'),
		minHeight: dimension('min-height'),
		minWidth: dimension('min-width'),
		...plain('objectFit'),
		width: dimension('width'),
	},
	spacing: {
		padding: { name: 'padding', sides: 'padding-*', preset: 'spacing' },
		margin: { name: 'margin', sides: 'margin-*', preset: 'spacing' },
	},
	typography: {
		fontSize: typePreset('font-size'),
		fontFamily: typePreset('font-family'),
		...plain('fontStyle', 'fontWeight', 'lineHeight'),
		textColumns: { name: 'column-count' },
		...plain('textDecoration', 'textIndent', 'textTransform', 'letterSpacing', 'writingMode'),
	},
};
const ORDERED = Object.entries(GROUPS).map(([group, properties]) => [group, Object.entries(properties)] as const);

const VARIABLE = /^var\([\w-]+\)$/;
const MATH = /^(?:var|calc|min|max|minmax|clamp|repeat)$/;
const IMAGE = /^(?:url|(?:repeating-)?(?:linear|radial|conic)-gradient)$/;

/** `safecss_filter_attr()` drops a value with any other function at its top level, even `rgb()`. */
function passesSafeCss(property: string, value: string): boolean {
	if (!value.includes('(') || VARIABLE.test(value)) return true;
	const takesImage = property === 'background' || property === 'background-image';
	let depth = 0;
	let word = '';
	for (const [token] of value.matchAll(/[\w-]+|[^\w-]/g)) {
		if (token === ')') depth--;
		else if (token === '(' && depth++ === 0 && !MATH.test(word) && !(takesImage && IMAGE.test(word))) return false;
		word = token;
	}
	return true;
}

export interface BlockStyle {
	classes: string[];
	declarations: Declarations;
	/** The safe declarations, for a `style` attribute. */
	css: string;
}

/**
 * The classes and declarations for an object in the shape of a block's `style` attribute.
 * With `presetsAsClasses`, a reference to a preset gives only its class.
 * With `isInEditor`, values stay that the editor saves and PHP would drop.
 */
export function blockStyle(
	style: Readonly<JsonObject>,
	{ presetsAsClasses = false, isInEditor = false } = {},
): BlockStyle {
	const classes = new Set<string>();
	const declarations: Declarations = {};
	const declare = (name: string, raw: unknown, { preset }: Property): void => {
		if (!name || typeof raw !== 'string' || !raw) return;
		const value = preset && !presetsAsClasses ? presetVariable(raw, preset) : raw;
		if (value.includes('var:') || !(isInEditor || passesSafeCss(name, value))) return;
		// A gradient lies over the image.
		const under = name === 'background-image' && declarations[name];
		declarations[name] = under ? `${value}, ${under}` : value;
	};

	for (const [group, properties] of ORDERED) {
		const given = style[group];
		if (!given || (isObject(given) && isEmpty(given))) continue;
		const values = asObject(given);
		for (const [key, property] of properties) {
			const value = key ? values[key] : given;
			if (!value) continue;
			if (property.flag) classes.add(property.flag);
			const slug = property.presetClass && presetSlug(value, property.preset ?? 'color');
			if (slug) classes.add(`has-${slug}-${property.presetClass}`);

			const url = key === 'backgroundImage' && textOf(at(value, 'url'));
			if (url) declare(property.name, cssUrl(url), property);
			else if (!isObject(value)) declare(property.name, value, property);
			else if (property.sides) {
				for (const side in value) declare(property.sides.replace('*', kebabCase(side)), value[side], property);
			}
		}
	}
	return { classes: [...classes], declarations, css: toStyle(declarations) };
}
