import { mapSelectors } from '../../css/selector-list.ts';
import { textOf } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { duotoneSelector } from '../../theme/selectors.ts';
import { presetsBySlug } from '../../theme/theme-json/presets.ts';
import { oncePer } from '../../values/collections.ts';
import { at } from '../../values/json-path.ts';
import type { BlockPage } from '../page.ts';
import type { Support } from './has-support.ts';

const PRESET = /^(?:var:preset\|duotone\|([\w-]+)|var\(--wp--preset--duotone--([\w-]+)\))$/;

const presetsOf = oncePer((settings: BlockPage['theme']['settings']) => presetsBySlug(settings, 'color', 'duotone'));

/** The CSS filter for a list of colours, a preset, or a keyword such as `unset`. */
function filterOf(value: unknown, page: BlockPage): string | undefined {
	if (Array.isArray(value)) return page.styles.useDuotone(value);
	const [, short, long] = PRESET.exec(textOf(value) ?? '') ?? [];
	const slug = short ?? long;
	const colors = slug && presetsOf(page.theme.settings).get(slug)?.colors;
	if (!colors) return textOf(value);
	const variable = `--wp--preset--duotone--${slug}`;
	page.styles.addRule(':root', { [variable]: Array.isArray(colors) ? page.styles.useDuotone(colors) : textOf(colors) });
	return `var(${variable})`;
}

/** The block's own duotone filter, else the preset that the theme gives to its type. */
export const duotone: Support = (tag, style, { type, name, page }) => {
	const themed = at(page.theme.styles, 'blocks', name, 'filter', 'duotone');
	const value = at(style, 'color', 'duotone') ?? (PRESET.test(textOf(themed) ?? '') ? themed : undefined);
	const targets = value !== undefined && type && duotoneSelector(type);
	if (!targets) return;
	const selector = mapSelectors(targets, (target) => SELF + target);
	tag.addClass(page.styles.addClass('wp-duotone-', [{ selector, declarations: { filter: filterOf(value, page) } }]));
};
