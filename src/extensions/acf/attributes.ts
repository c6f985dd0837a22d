import type { AttributeDefinition, AttributeDefinitions } from '../../blocks/block-type.ts';
import { type AcfField, LAYOUT_KEY } from './field.ts';
import { kindOf } from './values.ts';

const listOf = (items: AttributeDefinition): AttributeDefinition => ({ type: 'array', default: [], items });

function objectOf(fields: readonly AcfField[]): AttributeDefinition {
	return {
		type: 'object',
		default: {},
		properties: Object.fromEntries(fields.map((field) => [field.name, definitionOf(field)])),
	};
}

function definitionOf(field: AcfField): AttributeDefinition {
	if (field.type === 'group') return objectOf(field.fields);
	if (field.type === 'repeater') return listOf(objectOf(field.fields));
	if (field.type === 'flexible_content') {
		const oneOf = field.layouts.map(({ name, fields }) => {
			const row = objectOf(fields);
			return { ...row, properties: { [LAYOUT_KEY]: { enum: [name], default: name }, ...row.properties } };
		});
		return listOf({ oneOf });
	}
	const definition = { ...kindOf(field).definition, ...(field.choices && { enum: field.choices }) };
	return field.isMultiple ? listOf({ ...definition, default: undefined }) : definition;
}

/** Describes the attributes that a component of an ACF block gets, for their types to be generated. */
export function acfAttributes(fields: readonly AcfField[]): AttributeDefinitions {
	return { id: { type: 'string', default: '' }, data: objectOf(fields) };
}
