import type { Properties } from 'hast';
import { find, html, type Info, svg } from 'property-information';

type Value = Properties[string];

/** Content chooses the names, so a cache of them needs a bound. */
const CACHE_SIZE = 4096;
const htmlCache = new Map<string, Info>();
const svgCache = new Map<string, Info>();

/** What hast knows of an attribute or a property, by either name. */
function infoOf(name: string, isSvg: boolean): Info | undefined {
	const cache = isSvg ? svgCache : htmlCache;
	const known = cache.get(name);
	if (known) return known;
	// For a name such as `constructor` it gives nothing, whatever its type says.
	const found = find(isSvg ? svg : html, name) as Info | undefined;
	// The lookup is loose, and would turn an unknown attribute such as `classname` into `class`.
	if (!found || (found.attribute !== name && found.property !== name)) return undefined;
	if (cache.size < CACHE_SIZE) cache.set(name, found);
	return found;
}

function toValue(info: Info, text: string): Value {
	if (info.spaceSeparated) return /^[\w-]+$/.test(text) ? [text] : (text.match(/[^ \t\n\f\r]+/g) ?? []);
	if (info.boolean || info.overloadedBoolean) return text === '' || text;
	return info.number && String(Number(text)) === text && text !== 'NaN' ? Number(text) : text;
}

/** Sets an attribute under hast's name and type for it. */
export function setAttribute(properties: Properties, name: string, text: string, isSvg: boolean): void {
	const info = infoOf(name, isSvg);
	if (info) properties[info.property] = toValue(info, text);
	else properties[name] = text;
}

export function attributeName(property: string, isSvg = false): string {
	return infoOf(property, isSvg)?.attribute ?? property;
}

/** A property's value as its attribute's: `true` for a bare attribute, and nothing for an absent one. */
export function attributeValue(property: string, value: Value, isSvg = false): string | true | undefined {
	if (typeof value === 'string') return value;
	if (value === null || value === undefined || Number.isNaN(value)) return undefined;
	if (Array.isArray(value) && value.length === 1) return `${value[0]}`;
	if (Array.isArray(value)) return value.join(infoOf(property, isSvg)?.commaSeparated ? ', ' : ' ');
	if (typeof value === 'number' || infoOf(property, isSvg)?.booleanish) return String(value);
	return value || undefined;
}
