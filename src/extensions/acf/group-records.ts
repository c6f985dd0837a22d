import type { Report } from '../../errors/diagnostic.ts';
import type { SourceEntry } from '../../site/source.ts';
import { toBytes } from '../../values/byte-text.ts';
import { groupBy } from '../../values/collections.ts';
import { isObject } from '../../values/json.ts';
import { maybeUnserialize } from '../../values/unserialize.ts';
import type { AcfNode } from './field.ts';
import { objectsIn } from './field-groups.ts';

/** The field groups that an export has as records, in the shape of ACF's JSON. A record's slug is its key, and a field's excerpt its name. */
export function groupsInRecords(entries: readonly SourceEntry[], report: Report): AcfNode[] {
	const inOrder = (wanted: string, ...statuses: string[]): SourceEntry[] =>
		entries
			.filter(({ type, status = 'publish' }) => type === wanted && statuses.includes(status))
			.sort((a, b) => (a.menuOrder ?? 0) - (b.menuOrder ?? 0));
	const byParent = groupBy(inOrder('acf-field', 'publish'), ({ parent }) => (parent ? [parent] : []));

	function settingsOf({ content, title, slug = '' }: SourceEntry): AcfNode[] {
		const settings = maybeUnserialize(toBytes(content.trim()));
		if (isObject(settings)) return [settings];
		report({
			code: 'unreadable-fields',
			subject: slug,
			message: `The settings of ACF's ${JSON.stringify(title)} (${slug}) cannot be read, so it is left out of the entries' fields.`,
			hint: "Export again, with no search and replace in the file, or give the group's JSON in the option `acf`.",
		});
		return [];
	}

	const fieldsOf = ({ id = 0 }: SourceEntry): AcfNode[] =>
		(byParent.get(id) ?? []).flatMap((record) =>
			settingsOf(record).map((settings) => {
				const inner = fieldsOf(record);
				const layouts = objectsIn(settings.layouts);
				// A field that names no layout belongs to the first.
				const withFields = (layout: AcfNode): AcfNode => ({
					...layout,
					sub_fields: inner.filter((it) => (it.parent_layout || layouts[0]?.key) === layout.key),
				});
				const parts = layouts.length > 0 ? { layouts: layouts.map(withFields) } : { sub_fields: inner };
				return { ...settings, key: record.slug, name: record.excerpt?.trim(), ...parts };
			}),
		);

	return inOrder('acf-field-group', 'publish', 'acf-disabled').flatMap((record) =>
		settingsOf(record).map((settings) => ({
			...settings,
			key: record.slug,
			title: record.title,
			active: record.status !== 'acf-disabled',
			fields: fieldsOf(record),
		})),
	);
}
