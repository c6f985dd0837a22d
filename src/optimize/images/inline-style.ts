import type { Element } from 'hast';
import { stringOf } from '../../html/nodes.ts';

/** The value that an element's `style` gives a property, or an empty string. */
export function styleOf(element: Element, property: string): string {
	let value = '';
	for (const declaration of stringOf(element, 'style').split(';')) {
		const colon = declaration.indexOf(':');
		if (colon > 0 && declaration.slice(0, colon).trim().toLowerCase() === property)
			value = declaration.slice(colon + 1);
	}
	return value.replace('!important', '').trim();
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
