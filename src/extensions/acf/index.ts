import type { BindingInput, BindingSource } from '../../references/options.ts';
import { own, valueAt } from '../../values/json.ts';
import type { Extension } from '../define-extension.ts';
import { defineExtension } from '../define-extension.ts';
import { acfAttributes } from './attributes.ts';
import { prepareBlock } from './block.ts';
import { fieldsByBlock } from './field-groups.ts';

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
		cacheKey: '1',
		namespace: 'acf',
		source: {
			metaFields: ['acf'],
			privateTypes: /^acf(?:-|$)/,
			definitions: {
				'acf-post-type': { kind: 'type', nameKey: 'post_type' },
				'acf-taxonomy': { kind: 'taxonomy', nameKey: 'taxonomy' },
			},
		},
		watch: files,
		async blockTypes({ root }) {
			const blocks = await fieldsByBlock(files, root);
			return Object.fromEntries(
				blocks.map(([name, fields]) => [name, { attributes: acfAttributes(fields), data: fields }]),
			);
		},
		prepareBlock,
		// ACF keeps its fields out of the REST API, unless their group opts in.
		bindings: { 'acf/field': { get: boundField, has: (input) => savedField(input) !== undefined } },
	});
}
