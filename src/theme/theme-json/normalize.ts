import type { Attributes } from '../../blocks/block.ts';
import type { Registry } from '../../blocks/block-type.ts';
import { expandVariable, textOf } from '../../css/write.ts';
import { asObject, isObject } from '../../values/json.ts';
import { at, isFilled, mapStrings, mergeDeep, objectAt, setAt } from '../../values/json-path.ts';
import { blockEntries, ORIGINS, type Origin, PRESET_KINDS } from './presets.ts';

/** A theme.json of version 3, with its presets grouped by origin. */
export interface ThemeJson {
	settings: Attributes;
	styles: Attributes;
}

/** Of the settings that `appearanceTools` turns on, only these change a page. */
const APPEARANCE_TOOLS = Object.entries({ position: 'sticky', spacing: 'blockGap' });

/** The paths of the global node of `settings` or `styles`, then of each block type's. */
export function nodePaths(root: Attributes): string[][] {
	return [[], ...blockEntries(root).map(([name]) => ['blocks', name])];
}

/** Before version 3, a theme's sizes replaced WordPress's. Version 2 only renamed settings of the editor. */
function migrate(settings: Attributes): void {
	if (at(settings, 'typography', 'fontSizes')) setAt(settings, ['typography', 'defaultFontSizes'], false);
	const spacing = objectAt(settings, 'spacing');
	if (spacing.spacingSizes || spacing.spacingScale) spacing.defaultSpacingSizes = false;
	if (spacing.spacingSizes) spacing.spacingScale = undefined;
}

/** A variation under `styles.variations` is for every block type that has a style of that name. */
function spreadVariations(styles: Attributes, registry: Registry, under: Attributes): void {
	if (!isFilled(styles.variations)) return;
	for (const type of registry.all()) {
		const names = (type.styles ?? []).map((style) => style.name);
		const styled = [under, styles].flatMap((it) => Object.keys(objectAt(it, 'blocks', type.name, 'variations')));
		for (const name of new Set([...names, ...styled])) {
			const shared = at(styles, 'variations', name);
			const path = ['blocks', type.name, 'variations', name];
			if (isFilled(shared)) setAt(styles, path, mergeDeep(shared, objectAt(styles, ...path)));
		}
	}
	styles.variations = undefined;
}

/**
 * Takes a theme.json of any version, or what the REST API made of one. The input is not changed.
 * `under` are the styles that it will be laid over.
 */
export function normalize(
	input: Readonly<Attributes>,
	origin: Origin,
	registry: Registry,
	under: Attributes = {},
): ThemeJson {
	const settings = asObject(mapStrings(input.settings, expandVariable));
	const styles = asObject(mapStrings(input.styles, expandVariable));
	if (Number(textOf(input.version)) < 3 && origin !== 'custom') migrate(settings);
	spreadVariations(styles, registry, under);

	for (const node of nodePaths(settings).map((path) => objectAt(settings, ...path))) {
		for (const [group, key] of node.appearanceTools === true ? APPEARANCE_TOOLS : []) {
			// An explicit `null` turns block spacing off.
			if (!Object.hasOwn(objectAt(node, group), key)) setAt(node, [group, key], true);
		}
		for (const { path } of PRESET_KINDS) {
			const presets = at(node, ...path);
			if (Array.isArray(presets)) setAt(node, path, { [origin]: presets });
			else if (!isObject(presets)) delete objectAt(node, path[0])[path[1]];
		}
	}
	const scale = at(settings, 'spacing', 'spacingScale');
	if (isObject(scale) && !ORIGINS.some((it) => it in scale)) {
		setAt(settings, ['spacing', 'spacingScale'], { [origin]: scale });
	} else if (!isObject(scale)) delete objectAt(settings, 'spacing').spacingScale;
	return { settings, styles };
}
