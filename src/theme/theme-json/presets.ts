import type { Attributes } from '../../blocks/block.ts';
import type { Registry } from '../../blocks/block-type.ts';
import { BLOCK_NAME } from '../../blocks/check-definition.ts';
import { scopeSelectors } from '../../css/selector-list.ts';
import { type Declarations, kebabCase, ruleset, textOf } from '../../css/write.ts';
import { remembered } from '../../values/collections.ts';
import { asList, isObject } from '../../values/json.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { fluidFontSize } from '../fluid-type.ts';
import { featureSelector, rootSelector } from '../selectors.ts';

/** Where a setting comes from, from the weakest to the strongest. */
export const ORIGINS = ['default', 'theme', 'custom'] as const;
export type Origin = (typeof ORIGINS)[number];

interface PresetKind {
	path: readonly [string, string];
	/** As `prevent_override`: while this setting beside it is on, a theme cannot redefine WordPress's own slugs. */
	guard?: string;
	/** Its name in CSS variables, and the key of a preset's value. */
	variable?: readonly [name: string, key: string];
	/** The ending of each class, after `has-<slug>-`, with the property that it sets. */
	classes?: Readonly<Record<string, string>>;
}

const same = (...properties: string[]): Record<string, string> => Object.fromEntries(properties.map((it) => [it, it]));

/** As `WP_Theme_JSON::PRESETS_METADATA`. */
export const PRESET_KINDS: readonly PresetKind[] = [
	{ path: ['dimensions', 'aspectRatios'], guard: 'defaultAspectRatios', variable: ['aspect-ratio', 'ratio'] },
	{
		path: ['color', 'palette'],
		guard: 'defaultPalette',
		variable: ['color', 'color'],
		classes: same('color', 'background-color', 'border-color'),
	},
	{
		path: ['color', 'gradients'],
		guard: 'defaultGradients',
		variable: ['gradient', 'gradient'],
		classes: { 'gradient-background': 'background' },
	},
	{ path: ['color', 'duotone'], guard: 'defaultDuotone' },
	{
		path: ['typography', 'fontSizes'],
		guard: 'defaultFontSizes',
		variable: ['font-size', 'size'],
		classes: same('font-size'),
	},
	{ path: ['typography', 'fontFamilies'], variable: ['font-family', 'fontFamily'], classes: same('font-family') },
	{ path: ['spacing', 'spacingSizes'], guard: 'defaultSpacingSizes', variable: ['spacing', 'size'] },
	{ path: ['shadow', 'presets'], guard: 'defaultPresets', variable: ['shadow', 'shadow'] },
	{ path: ['border', 'radiusSizes'], variable: ['border-radius', 'size'] },
	{ path: ['dimensions', 'dimensionSizes'], variable: ['dimension', 'size'] },
];

export function listOfPresets(value: unknown): Attributes[] {
	return asList(value).filter(isObject);
}

/** The presets of every origin, the weakest first. */
export function presetsAt(settings: unknown, ...path: readonly string[]): Attributes[] {
	return ORIGINS.flatMap((origin) => listOfPresets(at(settings, ...path, origin)));
}

/** The preset that wins for each slug. */
export function presetsBySlug(settings: unknown, ...path: readonly string[]): Map<string, Attributes> {
	return new Map(presetsAt(settings, ...path).map((preset) => [kebabCase(textOf(preset.slug) ?? ''), preset]));
}

/** A block type's own setting, else the global one. */
export function settingAt(settings: Attributes, blockName: string, ...path: readonly string[]): unknown {
	return at(settings, 'blocks', blockName, ...path) ?? at(settings, ...path);
}

/** Each block type that has an entry under `blocks`, with that entry. */
export function blockEntries(node: unknown): [string, Attributes][] {
	return Object.entries(objectAt(node, 'blocks')).filter(
		(entry): entry is [string, Attributes] => BLOCK_NAME.test(entry[0]) && isObject(entry[1]),
	);
}

function customVariables(value: unknown, name: string, found: Declarations = {}): Declarations {
	if (typeof value !== 'object' || value === null) found[name] = textOf(value);
	else for (const [key, item] of Object.entries(value)) customVariables(item, `${name}--${kebabCase(key)}`, found);
	return found;
}

interface PresetCss {
	variables: string;
	classes: string;
}

function nodeCss(node: Attributes, global: Attributes, selectorFor: (feature: string) => string): PresetCss {
	const root = selectorFor('root');
	const variables = new Map<string, Declarations>([[root, {}]]);
	let classes = '';
	for (const { path, variable, classes: properties = {} } of PRESET_KINDS) {
		if (!variable) continue;
		const [kind, key] = variable;
		const presets = presetsBySlug(node, ...path);
		const declarations = remembered(variables, selectorFor(path[0]), (): Declarations => ({}));
		for (const [slug, preset] of presets) {
			const value = kind === 'font-size' ? fluidFontSize(preset, { ...global, ...node }) : textOf(preset[key]);
			declarations[`--wp--preset--${kind}--${slug}`] = value;
		}
		for (const [ending, property] of Object.entries(properties)) {
			for (const slug of presets.keys()) {
				const selector = `${root === ':root' ? '' : `:where(${root})`}.has-${slug}-${ending}`;
				classes += ruleset(selector, { [property]: `var(--wp--preset--${kind}--${slug}) !important` });
			}
		}
	}
	customVariables(objectAt(node, 'custom'), '--wp--custom', variables.get(root));
	return { variables: [...variables].map(([selector, all]) => ruleset(selector, all)).join(''), classes };
}

/** The variables and classes of the presets in `settings`. Inside a `scope`, only those of single block types count. */
export function presetCss(settings: Attributes, registry: Registry, global = settings, scope = ''): PresetCss {
	const all = scope ? [] : [nodeCss(settings, global, () => ':root')];
	for (const [name, node] of blockEntries(settings)) {
		const type = registry.get(name);
		all.push(
			nodeCss(node, global, (it) => scopeSelectors(scope, featureSelector(type, it) ?? rootSelector(name, type))),
		);
	}
	return { variables: all.map((it) => it.variables).join(''), classes: all.map((it) => it.classes).join('') };
}
