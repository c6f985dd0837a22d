import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { builtInExtensions } from '../../src/extensions/built-in.ts';
import type { ContentAdapter } from '../../src/site/adapter.ts';
import { createSite } from '../../src/site/create-site.ts';
import { siteOptions } from '../../src/site/options.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { temporaryFolder } from './engine.ts';

const options = z.object(siteOptions);

/** The published site of a source, and what making it reported. */
export function siteOf(source: Partial<SourceSite>, input: z.input<typeof options> = {}) {
	const diagnostics: Diagnostic[] = [];
	const settings = { home: 'https://blog.example', ...source.settings };
	const site = createSite(
		{ entries: [], ...source, settings },
		{ ...options.parse(input), extensions: builtInExtensions() },
		(it) => void diagnostics.push(it),
	);
	return { ...site, diagnostics };
}

export function folderWith(files: Record<string, string | Uint8Array>) {
	const root = temporaryFolder();
	for (const [name, contents] of Object.entries(files)) {
		mkdirSync(dirname(join(root, name)), { recursive: true });
		writeFileSync(join(root, name), contents);
	}
	return root;
}

export async function loadIn(root: string, adapter: ContentAdapter) {
	const warnings: string[] = [];
	const watched: string[] = [];
	const source = await adapter.load({
		root,
		cacheDir: join(root, 'cache'),
		network: 'none',
		env: {},
		info() {},
		warn: (message) => void warnings.push(message),
		watch: (path) => void watched.push(path),
	});
	return { ...source, warnings, watched };
}

const cdata = (text: unknown) => `<![CDATA[${String(text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
const NAMES: Record<string, string> = {
	title: 'title',
	link: 'link',
	pubDate: 'pubDate',
	content: 'content:encoded',
	creator: 'dc:creator',
};

/** An element with a child for each field. Names are in the `wp` namespace, unless RSS has them. */
export function xmlRecord(name: string, fields: Record<string, unknown>, more = '') {
	const children = Object.entries(fields)
		.filter(([, value]) => value !== undefined)
		.map(([key, value]) => `\t<${NAMES[key] ?? `wp:${key}`}>${cdata(value)}</${NAMES[key] ?? `wp:${key}`}>\n`);
	return `<${name}>\n${children.join('')}${more}</${name}>\n`;
}

export const xmlItem = (fields: Record<string, unknown>, ...more: string[]) =>
	xmlRecord('item', { post_type: 'post', status: 'publish', ...fields }, more.join(''));

export const xmlMeta = (key: string, value: unknown) => xmlRecord('wp:postmeta', { meta_key: key, meta_value: value });

export const xmlExport = (...records: string[]) => `<?xml version="1.0" encoding="UTF-8" ?>
<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/1.2/">
<channel>
<title>Salt &amp; Rope</title>
<link>https://blog.example</link>
<language>en-GB</language>
<wp:wxr_version>1.2</wp:wxr_version>
${records.join('')}</channel>
</rss>
`;
