import { relative } from 'node:path';
import { glob } from 'tinyglobby';
import type { Attributes } from '../../blocks/block.ts';
import { GutenbergError } from '../../errors/error.ts';
import { readJsonFile } from '../../files/read-file.ts';
import { groupBy } from '../../values/collections.ts';
import { asObject, isObject } from '../../values/json.ts';
import type { AcfField } from './field.ts';

/** They lay out the editor's form and hold nothing, or hold what no page should show. */
const SKIPPED_TYPES = new Set(['tab', 'accordion', 'message', 'separator', 'password']);
const LIST_TYPES = new Set(['gallery', 'relationship', 'checkbox']);

/** PHP writes a list whose keys are not numbers as an object. */
function objectsIn(list: unknown): Attributes[] {
	return (Array.isArray(list) ? list : Object.values(asObject(list))).filter(isObject);
}

const partsOf = (node: Attributes): Attributes[] => objectsIn(node.fields ?? node.sub_fields);

function withDescendants(node: Attributes): Attributes[] {
	return [node, ...[...partsOf(node), ...objectsIn(node.layouts)].flatMap(withDescendants)];
}

/** `cloning` has the keys of the clones that these are inside, since a clone can copy its own group. */
function readFields(
	nodes: readonly Attributes[],
	byKey: ReadonlyMap<unknown, Attributes>,
	cloning: readonly unknown[],
): AcfField[] {
	return nodes.flatMap((node): AcfField[] => {
		const [key, name, type] = [String(node.key), String(node.name ?? ''), String(node.type)];
		if (type === 'clone') {
			if (cloning.includes(key)) return [];
			const copied = [node.clone].flat().flatMap((it): Attributes[] => objectsIn([byKey.get(it)]));
			const fields = readFields(
				copied.flatMap((it) => (it.type ? [it] : partsOf(it))),
				byKey,
				[...cloning, key],
			);
			if (!node.prefix_name) return fields;
			if (node.display === 'group')
				return [{ key, name, type: 'group', isMultiple: false, default: undefined, fields, layouts: [] }];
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
				fields: readFields(partsOf(node), byKey, cloning),
				layouts: objectsIn(node.layouts).map((layout) => ({
					name: String(layout.name),
					fields: readFields(partsOf(layout), byKey, cloning),
				})),
			},
		];
	});
}

/** The blocks that a group's location rules name. `all` stands for every block. */
function blocksOf({ location, active }: Attributes): string[] {
	const rules = Array.isArray(location) && active !== false && active !== 0 ? objectsIn(location.flat()) : [];
	return [
		...new Set(
			rules.filter(({ param, operator }) => param === 'block' && operator === '==').map(({ value }) => String(value)),
		),
	];
}

/** The JSON files that the `acf` option names, as absolute paths. */
async function fieldGroupFiles(patterns: readonly string[], root: string): Promise<string[]> {
	const files = new Set<string>();
	for (const pattern of patterns) {
		const found = (await glob(pattern, { cwd: root, absolute: true })).filter((file) => file.endsWith('.json'));
		if (found.length === 0) {
			throw new GutenbergError(
				`No JSON file matches "${pattern}" in the option "acf".`,
				`A path starts at the project's root, ${root}. For example: './acf-json'.`,
			);
		}
		for (const file of found.sort()) files.add(file);
	}
	return [...files];
}

/** The fields of each block that a field group is shown on. */
export async function fieldsByBlock(patterns: readonly string[], root: string): Promise<[string, AcfField[]][]> {
	const groups: Attributes[] = [];
	for (const file of await fieldGroupFiles(patterns, root)) {
		// ACF's export tool writes a list, and its folder also has post types and taxonomies.
		const items = objectsIn([readJsonFile(file, root, 'acf')].flat());
		if (!items.some(({ key }) => typeof key === 'string')) {
			throw new GutenbergError(
				`${relative(root, file)} is not an ACF field group.`,
				"Use the files in the theme's acf-json folder, or those from ACF → Tools → Export.",
			);
		}
		groups.push(...items.filter(({ fields }) => fields));
	}
	const byKey = new Map(groups.flatMap(withDescendants).map((node) => [node.key, node]));
	const byBlock = groupBy(groups, blocksOf);
	const shared = byBlock.get('all') ?? [];
	byBlock.delete('all');
	return Array.from(byBlock, ([name, own]) => [
		name,
		readFields([...new Set([...own, ...shared])].flatMap(partsOf), byKey, []),
	]);
}
