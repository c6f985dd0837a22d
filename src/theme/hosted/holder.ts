/** What the element that holds content takes from the rules for `<html>`, for `<body>` and for itself. */
import type { ValueEdit } from '../../css/rewrite.ts';
import { BODY_SIZE, confinedValue, ROOT_SIZE, USUAL_ROOT_SIZE, withRootSize } from './values.ts';

export type Level = 'html' | 'body' | 'holder';

/** What content inherits from the page, and what lies behind it and around it. */
const FROM_PAGE =
	/^(?:--|-(?:webkit|moz)-.*(?:smoothing|hyphens|size-adjust)|color|background|font|line-|letter-spacing|word-|text-(?!decoration)|hyphens|overflow-wrap|tab-size|quotes|accent-color|caret-color|box-sizing|padding|counter-reset|direction)/;

/** For each level, the size that its `em` is of, and the variable that hands its own size on. */
const SIZES: Readonly<Record<Level, readonly [parent: string, own?: string]>> = {
	html: [USUAL_ROOT_SIZE, ROOT_SIZE],
	body: [`var(${ROOT_SIZE})`, BODY_SIZE],
	holder: [`var(${BODY_SIZE})`],
};

const RELATIVE = /(?<![\w.-])([\d.]+)(em|%)/gi;
/** The size in the value of `font`, unless that is a function. */
const SIZE_IN_FONT = /(?<=^|\s)[\d.]+(?:r?em|%|p[xt])(?=[\s/])/i;

function absoluteSize(size: string, level: Level): string {
	const [parent] = SIZES[level];
	return withRootSize(size, level === 'html' ? parent : undefined).replace(
		RELATIVE,
		(_all, amount: string, unit: string) => `calc(${Number(amount) / (unit === '%' ? 100 : 1)}*${parent})`,
	);
}

/** The holder's parent is the site's, so nothing may be inherited from it, or measured by its text. */
export function holderValue(level: Level): ValueEdit {
	const [, variable] = SIZES[level];
	return (property, value) => {
		if (/^(?:inherit|unset)\b/i.test(value) || (level !== 'holder' && !FROM_PAGE.test(property))) return undefined;
		const size = property === 'font' ? SIZE_IN_FONT.exec(value)?.[0] : property === 'font-size' ? value : undefined;
		if (!size) return confinedValue(property, value);
		const absolute = absoluteSize(size, level);
		const whole = property === 'font' ? value.replace(SIZE_IN_FONT, () => absolute) : absolute;
		return variable && /[\d(]/.test(size) ? `${whole};${variable}:${absolute}` : whole;
	};
}
