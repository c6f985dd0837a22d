import { groupBy } from '../../values/collections.ts';
import { asObject, isObject } from '../../values/json.ts';
import { isOn } from '../../values/php.ts';
import type { AcfField, AcfNode, FieldGroup, Location } from './field.ts';

/** They lay out the editor's form and hold nothing. */
const SKIPPED_TYPES = new Set(['tab', 'accordion', 'message', 'separator']);
const LIST_TYPES = new Set(['gallery', 'relationship', 'checkbox']);

/** PHP writes a list whose keys are not numbers as an object. */
export function objectsIn(list: unknown): AcfNode[] {
	return (Array.isArray(list) ? list : Object.values(asObject(list))).filter(isObject);
}

const partsOf = (node: AcfNode): AcfNode[] => objectsIn(node.fields ?? node.sub_fields);

function withDescendants(node: AcfNode): AcfNode[] {
	return [node, ...[...partsOf(node), ...objectsIn(node.layouts)].flatMap(withDescendants)];
}

/** `cloning` has the keys of the clones that these are inside, since a clone can copy its own group. */
function readFields(
	nodes: readonly AcfNode[],
	byKey: ReadonlyMap<unknown, AcfNode>,
	cloning: readonly unknown[],
): AcfField[] {
	return nodes.flatMap((node): AcfField[] => {
		const [key, name, type] = [String(node.key), String(node.name ?? ''), String(node.type)];
		if (type === 'clone') {
			if (cloning.includes(key)) return [];
			const copied = [node.clone].flat().flatMap((it): AcfNode[] => objectsIn([byKey.get(it)]));
			const fields = readFields(
				copied.flatMap((it) => (it.type ? [it] : partsOf(it))),
				byKey,
				[...cloning, key],
			);
			const isGroup = node.display === 'group';
			if (!isOn(node.prefix_name)) return isGroup ? fields.map((field) => ({ ...field, inClone: name })) : fields;
			if (isGroup)
				return [
					{ key, name, type: 'group', isClone: true, isMultiple: false, default: undefined, fields, layouts: [] },
				];
			return fields.map((field) => ({ ...field, name: `${name}_${field.name}` }));
		}
		if (!name || SKIPPED_TYPES.has(type)) return [];
		const hasManyTerms = type === 'taxonomy' && !['select', 'radio'].includes(String(node.field_type));
		const isClosed = isObject(node.choices) && !node.allow_custom && !node.other_choice && !node.create_options;
		return [
			{
				key,
				name,
				type,
				isMultiple: LIST_TYPES.has(type) || hasManyTerms || Number(node.multiple) === 1,
				default: node.default_value,
				choices: isClosed ? Object.keys(asObject(node.choices)) : undefined,
				newLines: typeof node.new_lines === 'string' ? node.new_lines : undefined,
				loadsTerms: type === 'taxonomy' && isOn(node.load_terms) ? String(node.taxonomy) : undefined,
				fields: readFields(partsOf(node), byKey, cloning),
				layouts: objectsIn(node.layouts).map((layout) => ({
					name: String(layout.name),
					fields: readFields(partsOf(layout), byKey, cloning),
				})),
			},
		];
	});
}

const isSecret = ({ type }: AcfField): boolean => type === 'password';

function withoutSecrets(fields: readonly AcfField[]): AcfField[] {
	return fields
		.filter((field) => !isSecret(field))
		.map((field) => ({
			...field,
			fields: withoutSecrets(field.fields),
			layouts: field.layouts.map(({ name, fields }) => ({ name, fields: withoutSecrets(fields) })),
		}));
}

/** Every group, field and layout. */
export function nodesByKey(groups: readonly AcfNode[]): Map<unknown, AcfNode> {
	return new Map(groups.flatMap(withDescendants).map((node) => [node.key, node]));
}

function locationOf({ location }: AcfNode): Location {
	return Object.values(location ?? {}).map((rules) =>
		objectsIn(rules).map((it) => ({ param: String(it.param), operator: String(it.operator), value: String(it.value) })),
	);
}

/** The groups that are in use. One that is switched off can still be cloned. */
export function readGroups(groups: readonly AcfNode[]): FieldGroup[] {
	const byKey = nodesByKey(groups);
	return groups
		.filter(({ active }) => isOn(active ?? true))
		.map((group) => {
			const all = readFields(partsOf(group), byKey, []);
			return {
				title: String(group.title ?? group.key),
				isPublic: isOn(group.show_in_rest),
				location: locationOf(group),
				secretNames: all.filter(isSecret).map(({ name }) => name),
				fields: withoutSecrets(all),
			};
		});
}

/** The fields of each block that a field group is shown on. */
export function fieldsByBlock(groups: readonly FieldGroup[]): [string, AcfField[]][] {
	const blocksOf = ({ location }: FieldGroup): Set<string> =>
		new Set(
			location.flat().flatMap(({ param, operator, value }) => (param === 'block' && operator === '==' ? value : [])),
		);
	const byBlock = groupBy(groups, blocksOf);
	const shared = byBlock.get('all') ?? [];
	byBlock.delete('all');
	return Array.from(byBlock, ([name, own]) => [
		name,
		[...new Set([...own, ...shared])].flatMap(({ fields }) => fields),
	]);
}
