import type { Element } from 'hast';
import { styleValue } from '../../css/declarations.ts';
import { stringOf } from '../../html/nodes.ts';

/** The value that an element's `style` gives a property, or an empty string. */
export function styleOf(element: Element, property: string): string {
	return (styleValue(stringOf(element, 'style'), property) ?? '').replace('!important', '').trim();
}

/** Adds a declaration that the element's own can override. */
export function addStyle(element: Element, declaration: string): void {
	element.properties.style = [declaration, stringOf(element, 'style')].filter(Boolean).join(';');
}

/** A length in `px`, `rem` or `em`, or an attribute's bare number, as pixels. */
export function toPixels(length: unknown): number | undefined {
	const [, number, unit] = /^([\d.]+)(px|r?em)?$/.exec(String(length).trim()) ?? [];
	return Number(number) * (unit?.endsWith('em') ? 16 : 1) || undefined;
}

/** A percentage as a fraction. */
export function toFraction(length: unknown): number | undefined {
	return Number(/^([\d.]+)%$/.exec(String(length).trim())?.[1]) / 100 || undefined;
}
