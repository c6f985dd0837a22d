import type { BindingInput, BindingSource } from '../../references/options.ts';
import { own, valueAt } from '../../values/json.ts';
import type { Extension } from '../define-extension.ts';
import { defineExtension } from '../define-extension.ts';
import { amend } from './amend.ts';
import { acfAttributes } from './attributes.ts';
import { prepareBlock } from './block.ts';
import { entryFields } from './entry-fields.ts';
import { fieldsByBlock, readGroups } from './field-groups.ts';
import { groupsInFiles } from './group-files.ts';
import { shortcode } from './shortcode.ts';

const savedField = ({ args, entry }: Pick<BindingInput, 'args' | 'entry'>): unknown =>
	entry && own(entry.meta, String(args.key));

/** ACF stores an image, a file or a page as its id, and a link as its parts. */
const boundField: BindingSource = (input) => {
	const value = savedField(input);
	const { attribute, block, site } = input;
	const id = typeof value === 'string' || typeof value === 'number' ? Number(value) : 0;
	const media = id > 0 && (block.name === 'core/image' || attribute === 'url') && site.media(id);
	if (media) {
		const { url, alt, title, captionHtml: caption } = media;
		return own({ id, url, alt, title, caption }, attribute);
	}
	if (id > 0 && attribute === 'url') {
		const path = block.name === 'core/image' ? undefined : site.post(id)?.path;
		return path ? site.url(path) : undefined;
	}
	return valueAt(value, own({ text: 'title', linkTarget: 'target' }, attribute) ?? attribute) ?? value;
};

/** Advanced Custom Fields, and Secure Custom Fields. `files` name its JSON field groups. */
export function acf(files: readonly string[]): Extension {
	return defineExtension({
		name: 'acf',
		title: 'Advanced Custom Fields',
		cacheKey: '1',
		namespace: 'acf',
		source: {
			metaFields: ['acf'],
			restFields: ['acf'],
			amend: (source, context) => amend(source, files, context),
			privateTypes: /^acf(?:-|$)/,
			definitions: {
				'acf-post-type': { kind: 'type', nameKey: 'post_type' },
				'acf-taxonomy': { kind: 'taxonomy', nameKey: 'taxonomy' },
			},
		},
		watch: files,
		async blockTypes({ root }) {
			const blocks = fieldsByBlock(readGroups(await groupsInFiles(files, root)));
			return Object.fromEntries(
				blocks.map(([name, fields]) => [name, { attributes: acfAttributes(fields), data: fields }]),
			);
		},
		prepareBlock,
		entryFields,
		pluginShortcodes: { acf: shortcode },
		// ACF keeps its fields out of the REST API, unless their group opts in.
		bindings: { 'acf/field': { get: boundField, has: (input) => savedField(input) !== undefined } },
	});
}
