import type { Deprecation } from '../../blocks/deprecation.ts';
import { asObject, valueAt } from '../../values/json.ts';
import { flexLayoutFrom, fontFamilyAsSlug, withStyle } from '../shared/deprecations.ts';

/** Properties that briefly had presets, whose slugs were their CSS values. */
const PRESET = /^var:preset\|(?:font-style|font-weight|text-decoration|text-transform)\|(.+)/;

const EARLY_DEFAULTS = {
	orientation: { type: 'string', default: 'horizontal' },
	overlayMenu: { type: 'string', default: 'never' },
};

function presetsIn(style: unknown): [string, string][] {
	return Object.entries(asObject(valueAt(style, 'typography'))).flatMap(([property, value]) => {
		const slug = PRESET.exec(String(value))?.[1];
		return slug ? [[property, slug === 'strikethrough' ? 'line-through' : slug]] : [];
	});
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
	{
		isEligible: ({ style }) => presetsIn(style).length > 0,
		migrate: (old) => withStyle(old, 'typography', Object.fromEntries(presetsIn(old.style))),
	},
	{
		isEligible: (old) => Boolean(old.rgbTextColor || old.rgbBackgroundColor),
		migrate: ({ rgbTextColor, rgbBackgroundColor, ...rest }) => ({
			customTextColor: rest.textColor ? undefined : rgbTextColor,
			customBackgroundColor: rest.backgroundColor ? undefined : rgbBackgroundColor,
			...rest,
		}),
	},
];
