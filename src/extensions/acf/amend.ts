import type { AmendContext, Amendment } from '../../site/amendment.ts';
import { isPublished } from '../../site/privacy.ts';
import type { SourceEntry, SourceSite } from '../../site/source.ts';
import { firstFew } from '../../values/collections.ts';
import { keyOf, REST_KEY } from './data.ts';
import type { AcfNode, FieldGroup } from './field.ts';
import { fieldsByBlock, nodesByKey, readGroups } from './field-groups.ts';
import { groupsInFiles } from './group-files.ts';
import { groupsInRecords } from './group-records.ts';
import { readLiveFields } from './live-fields.ts';
import { isForEntries } from './location.ts';
import { ownKey, shortcodeSettings } from './shortcode.ts';

const titlesOf = (groups: readonly FieldGroup[]): string => groups.map(({ title }) => JSON.stringify(title)).join(', ');

function leftOut(groups: readonly FieldGroup[]): string {
	const hidden = groups.filter((group) => !group.isPublic && isForEntries(group));
	return hidden.length > 0 ? `Left out, as "Show in REST API" is off: ${titlesOf(hidden)}.` : '';
}

/** Beside each value, ACF saves its field's key under the same name with an underscore. This has the names by those keys. */
function savedFields(entries: readonly SourceEntry[]): Map<string, string> {
	const names = new Map<string, string>();
	for (const { meta = {} } of entries.filter(isPublished)) {
		for (const name of Object.keys(meta)) {
			const key = !name.startsWith('_') && meta[`_${name}`];
			if (typeof key === 'string' && key.startsWith('field_')) names.set(ownKey(key), name);
		}
	}
	return names;
}

async function fromRest(
	source: SourceSite,
	nodes: AcfNode[],
	{ report }: AmendContext,
): Promise<Amendment | undefined> {
	// The API has `acf` on every entry of a site with the plugin, even where it is empty.
	if (!source.entries.some(({ meta }) => meta?.[REST_KEY] !== undefined)) return undefined;
	const groups = readGroups(nodes);
	const { data, inferred } = await readLiveFields(source, groups, report);
	const sentences = [
		'The fields of groups with "Show in REST API" are in entry.extensions.acf. WordPress gives no others.',
		leftOut(groups),
		inferred.size > 0 &&
			`The types of ${firstFew([...inferred].sort(), 5)} come from the API's schema, which does not mark rich text or passwords: give their groups in the option \`acf\` to settle them.`,
	];
	return { outcome: sentences.filter(Boolean).join(' '), data: { ...data, [keyOf.origin]: 'rest' } };
}

function fromSaved({ entries }: SourceSite, given: AcfNode[], { report }: AmendContext): Amendment | undefined {
	// As in ACF, a group's file counts over its record.
	const nodes = [...new Map([...groupsInRecords(entries, report), ...given].map((it) => [it.key, it])).values()];
	const saved = savedFields(entries);
	if (nodes.length === 0 && saved.size === 0) return undefined;
	const groups = readGroups(nodes);
	const byKey = nodesByKey(nodes);
	const shown = groups.filter((group) => group.isPublic && isForEntries(group));
	const unknown = [...saved].flatMap(([key, name]) => (byKey.has(key) ? [] : name));
	const sentences = [
		shown.length > 0
			? `The fields of ${titlesOf(shown)} are in entry.extensions.acf.`
			: 'No entry has a public field group.',
		leftOut(groups),
		unknown.length > 0 &&
			`Left out, as the source lacks their groups: the fields ${firstFew(unknown, 5)}. Give the groups in the option \`acf\`.`,
	];
	const fields = [...byKey.values()].filter(({ type }) => type);
	return {
		outcome: sentences.filter(Boolean).join(' '),
		data: {
			[keyOf.origin]: 'saved',
			[keyOf.groups]: shown,
			...Object.fromEntries(fieldsByBlock(groups).map(([name, own]) => [keyOf.block(name), own])),
			...Object.fromEntries(fields.map((node) => [keyOf.field(String(node.key)), shortcodeSettings(node)])),
		},
	};
}

/** `files` are those of the option `acf`. */
export async function amend(
	source: SourceSite,
	files: readonly string[],
	context: AmendContext,
): Promise<Amendment | undefined> {
	const given = await groupsInFiles(files, context.root);
	return source.publicSite || source.pluginApi ? fromRest(source, given, context) : fromSaved(source, given, context);
}
