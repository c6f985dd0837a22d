import { type KeyedTag, keyedTag } from '../html/head.ts';
import { element } from '../html/write.ts';
import { rememberedUpTo } from '../values/collections.ts';
import { hashOf } from '../values/hash.ts';

/** Red, green, blue and alpha, each from 0 to 1. */
type Color = readonly [number, number, number, number];

const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);
const DEGREES: Readonly<Record<string, number>> = { grad: 0.9, turn: 360, rad: 180 / Math.PI };

function fromHex(digits: string): Color {
	const pairs = digits.length <= 4 ? [...digits].map((digit) => digit + digit) : (digits.match(/../g) ?? []);
	const [red = 0, green = 0, blue = 0, alpha = 1] = pairs.map((pair) => Number.parseInt(pair, 16) / 255);
	return [red, green, blue, Math.round(alpha * 100) / 100];
}

/** The conversion that CSS Color 4 defines. */
function fromHsl(hue: number, saturation: number, lightness: number, alpha: number): Color {
	const channel = (offset: number): number => {
		const sector = (((offset + hue / 30) % 12) + 12) % 12;
		const reach = saturation * Math.min(lightness, 1 - lightness);
		return lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
	};
	return [channel(0), channel(8), channel(4), alpha];
}

/** WordPress reads hex, `rgb()` and `hsl()`, and passes over any other colour. */
function parseColor(text: string): Color | undefined {
	const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
	if (hex) return fromHex(hex);
	const [, model, inside = ''] = /^(rgb|hsl)a?\(([^()]*)\)$/.exec(text.toLowerCase()) ?? [];
	const parts = inside.split(/[\s,/]+/).filter(Boolean);
	if (parts.length < 3 || parts.some((part) => !Number.isFinite(Number.parseFloat(part)))) return undefined;
	const [first = '', second = '', third = '', fourth = '1'] = parts;
	const share = (part: string, whole: number): number =>
		clamp(Number.parseFloat(part) / (part.endsWith('%') ? 100 : whole));
	if (model === 'rgb') return [share(first, 255), share(second, 255), share(third, 255), share(fourth, 1)];
	const hue = Number.parseFloat(first) * (DEGREES[/grad|turn|rad/.exec(first)?.[0] ?? ''] ?? 1);
	return fromHsl(hue, share(second, 100), share(third, 100), share(fourth, 1));
}

/** An SVG filter that maps an image's shades, from dark to light, onto the colours. */
export function duotoneFilter(id: string, colors: readonly unknown[]): string {
	const parsed = colors.map((color) => (typeof color === 'string' ? parseColor(color) : undefined));
	const space = { 'color-interpolation-filters': 'sRGB' };
	const channels = [...'RGBA'].map((name, index) => {
		const values = parsed.flatMap((color) => (color ? Number(color[index]?.toFixed(5)) : []));
		return element(`feFunc${name}`, { type: 'table', tableValues: values.join(' ') });
	});
	const luma = Array(4).fill('.299 .587 .114 0 0').join(' ');
	return element(
		'filter',
		{ id },
		element('feColorMatrix', { ...space, type: 'matrix', values: luma }) +
			element('feComponentTransfer', space, channels.join('')) +
			element('feComposite', { in2: 'SourceGraphic', operator: 'in' }),
	);
}

/** A site has few duotones, and a theme may give one to every image. */
const knownFilters = new Map<string, { id: string; filter: string }>();
const MOST_KNOWN = 200;

/** The filter for these colours, with an id that is made of them. */
export function namedDuotone(colors: readonly unknown[]): { id: string; filter: string } {
	return rememberedUpTo(MOST_KNOWN, knownFilters, JSON.stringify(colors), () => {
		const id = `wp-duotone-filter-${hashOf(duotoneFilter('', colors), 8)}`;
		return { id, filter: duotoneFilter(id, colors) };
	});
}

/** Browsers apply no filter from an SVG that has `display: none`, so this one only takes no room. */
export function filtersTags(filters: readonly string[]): KeyedTag[] {
	if (filters.length === 0) return [];
	const style = 'position:absolute;visibility:hidden;overflow:hidden';
	const defs = element('defs', {}, filters.join(''));
	return [keyedTag('svg', { width: 0, height: 0, 'aria-hidden': 'true', style }, defs)];
}
