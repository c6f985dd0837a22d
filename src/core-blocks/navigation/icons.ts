import { element } from '../../html/write.ts';

/** Themes colour these through `fill`, so their lines are shapes, each one and a half units wide. */
const SHAPES = {
	close: 'M5.53 4.47l14 14-1.06 1.06-14-14zM18.47 4.47l1.06 1.06-14 14-1.06-1.06z',
	threeBars: 'M5 5H19V6.5H5zM5 11.3H19V12.8H5zM5 17.5H19V19H5z',
	twoBars: 'M4 7.5H20V9H4zM4 15H20V16.5H4z',
} as const;

function svg(size: number, paint: Record<string, string>, path: Record<string, string>): string {
	const box = { width: size, height: size, viewBox: `0 0 ${size} ${size}`, 'aria-hidden': 'true' };
	return element('svg', { ...box, ...paint }, element('path', path));
}

export const overlayIcon = (name: keyof typeof SHAPES): string =>
	svg(24, { fill: 'currentColor' }, { d: SHAPES[name] });

/** Themes colour this one through `stroke`. */
export const CHEVRON: string = svg(
	12,
	{ fill: 'none', stroke: 'currentColor' },
	{ d: 'M1.5 4l4.5 4 4.5-4', 'stroke-width': '1.5' },
);
