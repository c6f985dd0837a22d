import { resolve } from 'node:path';
import { loadRegistry } from '../../src/engine/load-registry.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { counted } from '../../src/values/counted.ts';
import { printable } from '../../src/values/printable.ts';
import { editorBlocks } from '../plugin/editor-blocks.ts';
import { previewData, writePlugin } from '../plugin/write-plugin.ts';
import { SECRET_NAME } from '../preview/link.ts';
import { type Command, jsonOutput } from './command.ts';

const DEFAULT_FOLDER = 'astro-gutenberg-plugin';

export const pluginCommand: Command = {
	summary: 'Writes a WordPress plugin that adds your blocks to the editor, and points Preview at your site.',
	flags: {
		out: { value: 'folder', help: `New, empty, or written by this command. The default is ${DEFAULT_FOLDER}.` },
	},
	needsNoSource: true,
	async run({ project, values, isJson, cwd, out }) {
		const { options, root } = project;
		const folder = resolve(cwd, values('out')[0] ?? DEFAULT_FOLDER);
		const blocks = editorBlocks(options, await loadRegistry(options, root));
		const preview = previewData(project);
		if (blocks.length === 0 && !preview) {
			throw new GutenbergError(
				'invalid-command',
				'The plugin would do nothing: the project defines no block of its own, and `preview` is off.',
				"Add defineBlock({ name: 'acme/counter', ... }) to the option `blocks`, or set `preview: true`.",
			);
		}
		writePlugin(folder, { blocks, preview });
		const lines = [
			`Wrote a plugin with ${counted(blocks.length, 'block')} to ${folder}`,
			...blocks.map(({ name, readOnly }) =>
				readOnly.length > 0 ? `  ${name} (kept, but with no control: ${readOnly.join(', ')})` : `  ${name}`,
			),
			'Copy the folder to wp-content/plugins, and activate "Astro Gutenberg".',
			...(preview ? [`For previews, add the server's secret to wp-config.php: define('${SECRET_NAME}', '...');`] : []),
		];
		const listed = blocks.map(({ name, readOnly }) => ({ name, readOnly }));
		out(isJson ? jsonOutput({ folder, blocks: listed, preview: preview?.url }) : lines.map(printable).join('\n'));
		return 0;
	},
};
