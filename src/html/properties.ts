import type { Properties } from 'hast';
import { find, html, type Info, svg } from 'property-information';

type Value = Properties[string];

/** Asks once for each name. Content chooses the names, so the cache has a bound. */
export function cachedByName<Answer>(ask: (name: string) => Answer): (name: string) => Answer {
	const known = new Map<string, Answer>();
	return (name) => {
		let answer = known.get(name);
		if (answer !== undefined) return answer;
		answer = ask(name);
		if (known.size < 4096) known.set(name, answer);
		return answer;
	};
}

/** What hast knows of an attribute or a property, by either name. */
function infoIn(schema: typeof html): (name: string) => Info | undefined {
	return cachedByName((name) => {
		// For a name such as `constructor` it gives nothing, whatever its type says.
		const found = find(schema, name) as Info | undefined;
		// The lookup is loose, and would turn an unknown attribute such as `classname` into `class`.
		return found?.attribute === name || found?.property === name ? found : undefined;
	});
}

const [inHtml, inSvg] = [infoIn(html), infoIn(svg)];
const infoOf = (name: string, isSvg: boolean): Info | undefined => (isSvg ? inSvg(name) : inHtml(name));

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
	if (Array.isArray(value) && value.length === 1) return String(value[0]);
	if (Array.isArray(value)) return value.join(infoOf(property, isSvg)?.commaSeparated ? ', ' : ' ');
	if (typeof value === 'number' || infoOf(property, isSvg)?.booleanish) return String(value);
	return value || undefined;
}
