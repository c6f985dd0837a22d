import { own, setOwn } from '../../values/json.ts';
import type { Attributes } from '../block.ts';
import type { AttributeDefinition, BlockType } from '../block-type.ts';
import { conform, type OnMistyped } from './conform.ts';

/** WordPress stores every scalar as text, and casts it by the type that it was registered with. */
function cast(value: unknown, { type }: AttributeDefinition): unknown {
	if (typeof value !== 'string') return value;
	if (type === 'boolean') return !['', '0', 'false'].includes(value);
	if (type !== 'number' && type !== 'integer') return value;
	if (value.trim() === '') return undefined;
	return Number.isFinite(Number(value)) ? Number(value) : value;
}

/** The values that an entry's meta has for the attributes with the `meta` source. */
export function readMeta(type: BlockType, meta: Readonly<Attributes>, onDrop: OnMistyped): Attributes {
	const values: Attributes = {};
	for (const [key, definition] of Object.entries(type.attributes)) {
		if (definition.source !== 'meta') continue;
		const value = conform(cast(own(meta, definition.meta ?? ''), definition), definition, key, onDrop);
		if (value !== undefined) setOwn(values, key, value);
	}
	return values;
}
