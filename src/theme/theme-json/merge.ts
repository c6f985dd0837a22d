import type { Attributes } from '../../blocks/block.ts';
import type { Registry } from '../../blocks/block-type.ts';
import { at, mergeDeep, objectAt, setAt } from '../../values/json-path.ts';
import { DEFAULTS } from './defaults.ts';
import { defaultGap } from './layout-css.ts';
import { nodePaths, normalize, type ThemeJson } from './normalize.ts';
import { listOfPresets, ORIGINS, PRESET_KINDS } from './presets.ts';
import { withScale } from './spacing-scale.ts';

/** A scale takes what it leaves out from the origins under it. */
function addScales(settings: Attributes, incoming: Attributes): void {
	let scale: Attributes = {};
	for (const origin of ORIGINS) {
		scale = { ...scale, ...objectAt(settings, 'spacing', 'spacingScale', origin) };
		if (!at(incoming, 'spacing', 'spacingScale', origin)) continue;
		const path = ['spacing', 'spacingSizes', origin];
		setAt(settings, path, withScale(scale, listOfPresets(at(incoming, ...path))));
	}
}

/** Drops a theme's presets that have the slug of a default one, unless the theme has turned the defaults off. */
function protectDefaults(settings: Attributes, incoming: Attributes): void {
	for (const nodePath of nodePaths(incoming)) {
		const [node, given] = [objectAt(settings, ...nodePath), at(incoming, ...nodePath)];
		for (const { path, guard } of PRESET_KINDS) {
			if (!guard || !(at(node, path[0], guard) ?? at(settings, path[0], guard))) continue;
			const isScaled = path[0] === 'spacing' && at(given, 'spacing', 'spacingScale', 'theme');
			if (!at(given, ...path, 'theme') && !isScaled) continue;
			const defaults = [settings, node].flatMap((it) => listOfPresets(at(it, ...path, 'default')));
			const taken = new Set(defaults.map((preset) => preset.slug));
			const free = listOfPresets(at(node, ...path, 'theme')).filter((preset) => !taken.has(preset.slug));
			setAt(node, [...path, 'theme'], free);
		}
	}
}

function merge(base: ThemeJson, over: ThemeJson): ThemeJson {
	const settings = mergeDeep(mergeDeep({}, base.settings), over.settings);
	const styles = mergeDeep(mergeDeep({}, base.styles), over.styles);
	addScales(settings, over.settings);
	protectDefaults(settings, over.settings);
	// One image's URL must not end up with another's id.
	for (const nodePath of nodePaths(over.styles)) {
		const path = [...nodePath, 'background', 'backgroundImage'];
		if (at(over.styles, ...path)) setAt(styles, path, at(over.styles, ...path));
	}
	return { settings, styles };
}

/** The styles that block types bring. One with a default gap gets an entry, so that the gap's rule is written. */
function blockDefaults(registry: Registry): Attributes {
	const blocks = registry.all().flatMap((type) => {
		const style = at(type.supports, '__experimentalStyle');
		return style || defaultGap(type) ? [[type.name, style ?? {}]] : [];
	});
	return { styles: { blocks: Object.fromEntries(blocks) } };
}

/** WordPress's defaults, then the block types', the themes' (a parent first) and the site's saved global styles. */
export function mergeThemeJson(themes: readonly Attributes[], saved: Attributes, registry: Registry): ThemeJson {
	const empty: ThemeJson = { settings: {}, styles: {} };
	const base = [
		normalize(DEFAULTS, 'default', registry),
		normalize(blockDefaults(registry), 'default', registry),
		themes.map((theme) => normalize(theme, 'theme', registry)).reduce(merge, empty),
	].reduce(merge, empty);
	return merge(base, normalize(saved, 'custom', registry, base.styles));
}
