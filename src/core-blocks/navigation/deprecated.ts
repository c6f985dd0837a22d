import type { Attributes } from '../../blocks/block.ts';
import type { Deprecation } from '../../blocks/deprecation.ts';
import { asObject, valueAt } from '../../values/json.ts';
import { flexLayoutFrom, fontFamilyAsSlug, withStyle } from '../shared/deprecations.ts';

/** These properties briefly had presets, which WordPress no longer defines. Their slugs were the CSS keywords. */
const PRESET = /^var:preset\|(?:font-style|font-weight|text-decoration|text-transform)\|(.+)/;

const EARLY_DEFAULTS = {
	orientation: { type: 'string', default: 'horizontal' },
	overlayMenu: { type: 'string', default: 'never' },
};

function presetsIn(style: unknown): [string, string][] {
	return Object.entries(asObject(valueAt(style, 'typography'))).flatMap(([property, value]) => {
		const slug = typeof value === 'string' && PRESET.exec(value)?.[1];
		return slug ? [[property, slug === 'strikethrough' ? 'line-through' : slug]] : [];
	});
}

export function withPlainTypography(attributes: Attributes): Attributes {
	return withStyle(attributes, 'typography', Object.fromEntries(presetsIn(attributes.style)));
}

export const deprecated: Deprecation[] = [
	{
		isEligible: (old) => old.submenuVisibility === undefined && typeof old.openSubmenusOnClick === 'boolean',
		migrate: ({ openSubmenusOnClick, ...rest }) => ({
			...rest,
			submenuVisibility: openSubmenusOnClick ? 'click' : 'hover',
		}),
	},
	{
		isEligible: ({ navigationMenuId }) => Boolean(navigationMenuId),
		migrate: ({ navigationMenuId, ...rest }) => ({ ...rest, ref: navigationMenuId }),
	},
	{ ...flexLayoutFrom('itemsJustification'), attributes: EARLY_DEFAULTS },
	{ ...fontFamilyAsSlug, attributes: EARLY_DEFAULTS },
	{
		attributes: { ...EARLY_DEFAULTS, overlayMenu: { type: 'string', default: 'mobile' } },
		isEligible: ({ isResponsive }) => Boolean(isResponsive),
		migrate: ({ isResponsive, ...rest }) => rest,
	},
	{ isEligible: ({ style }) => presetsIn(style).length > 0, migrate: withPlainTypography },
	{
		isEligible: (old) => Boolean(old.rgbTextColor || old.rgbBackgroundColor),
		migrate: ({ rgbTextColor, rgbBackgroundColor, ...rest }) => ({
			customTextColor: rest.textColor ? undefined : rgbTextColor,
			customBackgroundColor: rest.backgroundColor ? undefined : rgbBackgroundColor,
			...rest,
		}),
	},
];
