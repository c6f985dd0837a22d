import { decodeHTMLStrict } from 'entities';
import type { BlockScope } from '../../render/page.ts';

/** Saved attributes may be of any JSON type. WordPress puts the default in place of one that has the wrong type. */
type Saved = Pick<BlockScope, 'attributes' | 'type'>;

/** A number, or a string that is one, as the editor saved many for years. */
export function toNumber(value: unknown): number | undefined {
	const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
	return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function toIds(value: unknown): number[] {
	return Array.isArray(value) ? value.map((id) => Math.trunc(toNumber(id) ?? 0)).filter(Boolean) : [];
}

export function textOf({ attributes, type }: Saved, name: string): string {
	const value = typeof attributes[name] === 'string' ? attributes[name] : type?.defaults[name];
	return typeof value === 'string' ? value : '';
}

/** Decodes an attribute, since WordPress saves `&` as an entity for most authors and does not escape that again. */
export function plainTextOf(saved: Saved, name: string): string {
	return decodeHTMLStrict(textOf(saved, name));
}

export function numberOf({ attributes, type }: Saved, name: string): number | undefined {
	return toNumber(attributes[name]) ?? toNumber(type?.defaults[name]);
}

export function integerOf(saved: Saved, name: string, byDefault = 0): number {
	return Math.trunc(numberOf(saved, name) ?? byDefault);
}

export function flagOf({ attributes, type }: Saved, name: string): boolean {
	const value = attributes[name];
	if (value === true || value === 1 || value === '1' || value === 'true') return true;
	if (value === false || value === 0 || value === '0' || value === 'false') return false;
	return type?.defaults[name] === true;
}
