import type { AttributeDefinition } from '../block-type.ts';

/** Ways in which the editor and PHP say "not set". */
export function isBlank(value: unknown): boolean {
	return value === undefined || value === null || (Array.isArray(value) && value.length === 0);
}

function describeType({ type, enum: members }: AttributeDefinition): string {
	if (Array.isArray(members)) return `one of ${members.map((member) => JSON.stringify(member)).join(', ')}`;
	return `of the type ${[type].flat().join(' or ')}`;
}

export function describeMistyped(place: string, value: unknown, definition: AttributeDefinition): string {
	const json = JSON.stringify(value) ?? String(value);
	return `"${place}" is ${json.length > 60 ? `${json.slice(0, 60)}…` : json}, and must be ${describeType(definition)}`;
}
