import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GutenbergError } from '../../src/errors/error.ts';
import { decodeText } from '../../src/files/decode-text.ts';
import { previewPath } from '../preview/link.ts';
import type { Project } from '../publish/project.ts';
import type { EditorBlock } from './editor-blocks.ts';

/** The code is the same for every project. All that users wrote goes into this file, where it is only data. */
const DATA_FILE = 'plugin.json';
const CODE = new URL('files/', import.meta.url);
const GENERATOR = 'astro-gutenberg';
const VERSION = 1;

export interface PluginData {
	blocks: EditorBlock[];
	/** `url` has `{token}` in the place of the signed part. */
	preview?: { url: string; minutes: number };
}

export function previewData({ options, urls }: Project): PluginData['preview'] {
	const { preview } = options;
	if (!preview) return undefined;
	const origin = preview.site ? new URL(preview.site).origin : urls.origin;
	if (!origin) {
		throw new GutenbergError(
			'preview-not-set-up',
			"The Preview button needs the site's address, and the project has none.",
			"Set `site` in astro.config, or `preview: { site: 'https://www.example.com' }`.",
		);
	}
	const path = urls.onDemand(`${previewPath(options)}token`).replace(/token(?=\/?$)/, '{token}');
	return { url: origin + path, minutes: preview.minutes };
}

function isOurs(folder: string): boolean {
	try {
		return JSON.parse(decodeText(readFileSync(join(folder, DATA_FILE)))).generator === GENERATOR;
	} catch {
		return false;
	}
}

/** Writes the plugin into a new or empty folder, or over an earlier one. Other files in that stay. */
export function writePlugin(folder: string, data: PluginData): void {
	const isFree = !existsSync(folder) || (statSync(folder).isDirectory() && readdirSync(folder).length === 0);
	if (!isFree && !isOurs(folder)) {
		throw new GutenbergError(
			'invalid-command',
			`${folder} exists, and is not a plugin that this command wrote.`,
			'Name a new or empty folder with --out, such as wp-content/plugins/astro-gutenberg.',
		);
	}
	const json = JSON.stringify({ generator: GENERATOR, version: VERSION, ...data }, null, '\t');
	const write = (name: string, contents: string | Uint8Array): void => {
		// A link of that name would lead the writing out of the folder.
		rmSync(join(folder, name), { force: true });
		writeFileSync(join(folder, name), contents);
	};
	mkdirSync(folder, { recursive: true });
	write(DATA_FILE, `${json}\n`);
	for (const name of readdirSync(CODE)) write(name, readFileSync(new URL(name, CODE)));
}
