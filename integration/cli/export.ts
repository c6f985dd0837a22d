import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ASSET_FOLDER } from '../../src/cache/assets.ts';
import { formatEntry } from '../../src/engine/format-entry.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { findFormat } from '../../src/formats/format-blocks.ts';
import { counted } from '../../src/values/counted.ts';
import { failureOf } from '../publish/entries.ts';
import { forEachPost } from '../publish/for-each-post.ts';
import { openSite, publishedPosts } from '../publish/project.ts';
import { Publication } from '../publish/publication.ts';
import { formatPath } from '../publish/urls.ts';
import { type Command, jsonOutput } from './command.ts';

export const exportCommand: Command = {
	summary: 'Writes every published entry in a format to a folder, with its images.',
	flags: {
		format: { value: 'name', help: 'markdown (the default), text, json, jsonld, or one in the option `formats`.' },
		out: { value: 'folder', help: 'Required. Files of the same names are replaced, and others stay.' },
		type: { value: 'post type', multiple: true, help: 'Only entries of these types.' },
	},
	async run({ project, values, isJson, cwd, out }) {
		const [[name = 'markdown'], [target]] = [values('format'), values('out')];
		if (!target)
			throw new GutenbergError(
				'invalid-command',
				'`export` needs a folder to write to.',
				'Give one, as in --out ./exported.',
			);
		const format = findFormat(name, project.options.formats);
		const folder = resolve(cwd, target);
		const open = await openSite(project);
		// A link to an extension's file moves to the new site, as it does in a build.
		const { rendered } = new Publication(open);
		await rendered.extensionFiles().finally(rendered.cache.close);
		const posts = publishedPosts(open, values('type'));
		const files = new Map<number, string>();
		const assets = new Set<string>();
		await forEachPost(posts, async (post) => {
			const formatted = await formatEntry(open.engine, post, format, project.urls.origin, project.urls.canonical).catch(
				(cause: unknown) => {
					throw failureOf(post, cause);
				},
			);
			const file = formatPath(post.path, formatted.extension).slice(1);
			mkdirSync(dirname(join(folder, file)), { recursive: true });
			writeFileSync(join(folder, file), formatted.body);
			files.set(post.id, file);
			for (const asset of formatted.assets) assets.add(asset);
		});
		for (const asset of assets) {
			const file = await open.engine.assets.ensure(asset);
			if (file) cpSync(file, join(folder, ASSET_FOLDER, asset));
		}
		const entries = posts.map(({ id, type, path }) => ({ id, type, path, file: files.get(id) }));
		const summary = `Wrote ${counted(posts.length, 'entry', 'entries')} and ${counted(assets.size, 'media file')} to ${folder}`;
		out(isJson ? jsonOutput({ format: format.name, folder, entries }) : summary);
		return 0;
	},
};
