import type { Attributes } from '../blocks/block.ts';
import { textOf } from '../css/write.ts';
import { at, isFilled } from '../values/json-path.ts';

interface Length {
	value: number;
	unit: string;
}

const ROOT_SIZE = 16;

/** As PHP rounds: a half goes away from zero, also where a binary fraction falls just short of it. */
export function round(value: number, digits: number): number {
	const scale = 10 ** digits;
	return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale;
}

/** A length in px, em or rem, converted if a unit is asked for. A bare number is in px. */
function lengthOf(raw: unknown, wanted?: string): Length | undefined {
	const match = /^(\d+|\d*\.\d+)(px|em|rem)?$/.exec(textOf(raw) ?? '');
	if (!match || match[0] === '0') return undefined;
	const unit = match[2] ?? 'px';
	const pixelsIn = (name: string): number => (name === 'px' ? 1 : ROOT_SIZE);
	return { value: round((Number(match[1]) * pixelsIn(unit)) / pixelsIn(wanted ?? unit), 3), unit: wanted ?? unit };
}

const write = ({ value, unit }: Length): string => `${value}${unit}`;

/** A size that grows evenly between two widths of the viewport. */
function between(min: string, max: string, fromWidth: unknown, toWidth: unknown): string | undefined {
	const [small, base] = [lengthOf(min), lengthOf(min, 'rem')];
	const [large, from, to] = [max, fromWidth, toWidth].map((raw) => lengthOf(raw, small?.unit));
	if (!small || !base || !large || !from || !to || from.value === to.value) return undefined;
	const slope = round(100 * ((large.value - small.value) / (to.value - from.value)), 3) || 1;
	return `clamp(${min}, ${write(base)} + ((1vw - ${round(from.value / 100, 3)}${small.unit}) * ${slope}), ${max})`;
}

/** The larger a size, the more it shrinks on a small screen. */
function smallest(size: Length, limit: Length): string {
	const pixels = size.unit === 'px' ? size.value : size.value * ROOT_SIZE;
	const factor = Math.min(Math.max(1 - 0.075 * Math.log2(pixels), 0.25), 0.75);
	return write({ value: Math.max(round(size.value * factor, 3), limit.value), unit: size.unit });
}

/** A font size, as a `clamp()` where the theme or the preset asks for fluid type. */
export function fluidFontSize(preset: { size?: unknown; fluid?: unknown }, settings: Attributes): string | undefined {
	const fixed = textOf(preset.size);
	const fluid = at(settings, 'typography', 'fluid');
	const isAsked = [fluid, preset.fluid].some((it) => it === true || isFilled(it));
	const size = isAsked && preset.fluid !== false ? lengthOf(fixed) : undefined;
	if (!size) return fixed;

	const limit = lengthOf(at(fluid, 'minFontSize'), size.unit) ?? (lengthOf('14px', size.unit) as Length);
	const [min, max] = ['min', 'max'].map((key) => textOf(at(preset.fluid, key)));
	if (!min && !max && size.value <= limit.value) return fixed;
	const wideSize = at(settings, 'layout', 'wideSize');
	const fromWidth = at(fluid, 'minViewportWidth') ?? '320px';
	const toWidth = at(fluid, 'maxViewportWidth') ?? (lengthOf(wideSize) ? wideSize : '1600px');
	return between(min || smallest(size, limit), max || write(size), fromWidth, toWidth) ?? fixed;
}
