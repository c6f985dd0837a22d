/** Hands the headers of our hashed files to the adapter's host. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { ASSET_FOLDER } from '../../../src/cache/assets.ts';
import { decodeText } from '../../../src/files/decode-text.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import {
	cloudflareHeaders,
	type Headers,
	netlifyHeaders,
	type PathPattern,
	patternsFor,
	vercelHeaders,
} from '../../publish/cache-headers.ts';
import type { Project } from '../../publish/project.ts';
import { CACHE_FOR_GOOD, isHashed } from '../../runtime/hashed-files.ts';
import { ownFile } from '../virtual-modules.ts';
import { NETLIFY_CONFIG, type Platform, VERCEL_CONFIG } from './platforms.ts';

/** A CDN that pulls the files from here passes their headers on, and browsers refuse its fonts and modules without this one. */
function headersOf({ assetsPrefix }: Project): Headers {
	return { 'Cache-Control': CACHE_FOR_GOOD, ...(assetsPrefix && { 'Access-Control-Allow-Origin': '*' }) };
}

const folderOf = ({ urls: { base } }: Project): string => `${encodeURI(decodeURI(base))}${ASSET_FOLDER}/`;

function patternsIn(output: string, project: Project): PathPattern[] {
	return patternsFor(folderOf(project), globSync('**', { cwd: join(output, ASSET_FOLDER), dot: true }), isHashed);
}

function ownHeaders(output: string): string {
	const file = join(output, '_headers');
	return existsSync(file) ? decodeText(readFileSync(file)) : '';
}

/** What the entry of @astrojs/node's server ends with. */
export function nodeHeadersSource(project: Project): string {
	return `
import { sendHeaders as sendGutenbergHeaders } from ${JSON.stringify(ownFile('runtime/node-headers.js'))};
sendGutenbergHeaders(${JSON.stringify(folderOf(project))}, ${JSON.stringify(headersOf(project))});`;
}

/** Before the adapter's turn, in which it moves the file out of the folder of Astro's `base`. */
export function writeCloudflareHeaders(output: string, project: Project): void {
	const text = cloudflareHeaders(ownHeaders(output), patternsIn(output, project), headersOf(project));
	if (text) writeFileSync(join(output, '_headers'), text);
}

/** After the adapter's turn, in which it writes its configuration anew. */
export function amendHostConfig(platform: Platform, output: string, project: Project): void {
	const amend = (name: string, change: (config: JsonObject, patterns: PathPattern[]) => JsonObject): void => {
		const file = join(project.root, name);
		if (!existsSync(file)) return;
		const config = change(asObject(JSON.parse(readFileSync(file, 'utf8'))), patternsIn(output, project));
		writeFileSync(file, `${JSON.stringify(config, null, '\t')}\n`);
	};
	const headers = headersOf(project);
	if (platform === 'vercel') amend(VERCEL_CONFIG, (config, patterns) => vercelHeaders(config, patterns, headers));
	if (platform === 'netlify')
		amend(NETLIFY_CONFIG, (config, patterns) => netlifyHeaders(config, ownHeaders(output), patterns, headers));
}
