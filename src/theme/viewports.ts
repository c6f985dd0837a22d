import { at } from '../values/json-path.ts';

/** Each viewport's key in a `style` object, such as `@mobile`, with its media query. */
export type Viewports = readonly (readonly [key: string, query: string])[];

function breakpoint(value: unknown): { size: string; pixels: number } | undefined {
	const match = typeof value === 'string' ? /^(\d+|\d*\.\d+)(px|em|rem)$/.exec(value.trim()) : null;
	return match ? { size: match[0], pixels: Number(match[1]) * (match[2] === 'px' ? 1 : 16) } : undefined;
}

/** The queries for theme.json's `viewport` setting. Styles exist for the `narrow` ones, and visibility for `all`. */
export function viewportsOf(setting: unknown): { narrow: Viewports; all: Viewports } {
	const mobile = breakpoint(at(setting, 'mobile'));
	const tablet = breakpoint(at(setting, 'tablet'));
	if (!mobile && !tablet) return viewportsOf({ mobile: '480px', tablet: '782px' });
	const hasTablet = tablet && (!mobile || mobile.pixels < tablet.pixels);
	const narrow: [string, string][] = [];
	if (mobile) narrow.push(['@mobile', `@media (width <= ${mobile.size})`]);
	if (hasTablet) narrow.push(['@tablet', `@media (${mobile ? `${mobile.size} < ` : ''}width <= ${tablet.size})`]);
	return { narrow, all: [...narrow, ['@desktop', `@media (width > ${(hasTablet ? tablet : mobile)?.size})`]] };
}
