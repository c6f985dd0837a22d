/** The project's package.json, and the commands that install what it lacks. */

import { existsSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { parseExpression } from '@babel/parser';
import { readTextFile } from '../../../src/files/read-file.ts';
import { asObject, type JsonObject, parseJson } from '../../../src/values/json.ts';
import { findPackage } from '../../publish/installed.ts';
import { ownFolder } from '../own-folder.ts';
import { appendTo, insert, keyOf } from './insert.ts';
import { optionPath, shellWord } from './paths.ts';

const PACKAGE = 'astro-gutenberg';
const SCRIPTS = { dev: 'astro dev', build: 'astro build', preview: 'astro preview' };
const LOCK_FILES = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', bun: 'bun.lock' };

function manifestIn(folder: string): JsonObject {
	const file = join(folder, 'package.json');
	return asObject(existsSync(file) ? parseJson(readTextFile(file)) : undefined);
}

export function isManifestDamaged(root: string): boolean {
	const file = join(root, 'package.json');
	return existsSync(file) && parseJson(readTextFile(file)) === undefined;
}

function dependenciesIn(folder: string): JsonObject {
	const { dependencies, devDependencies } = manifestIn(folder);
	return { ...asObject(devDependencies), ...asObject(dependencies) };
}

/**
 * What would install the package in `folder` into the project. It is in no registry, so that is its checkout, or the
 * tarball or git URL that its installer asked for, which npx records too.
 */
export function specOf(folder: string, root: string): string | undefined {
	const [installer = '', inside] = folder.split(`${sep}node_modules${sep}`);
	if (inside === undefined) return `file:${optionPath(root, folder)}`;
	const spec = String(dependenciesIn(installer)[PACKAGE]);
	if (spec.startsWith('file:')) {
		const file = resolve(installer, spec.slice('file:'.length));
		return existsSync(file) ? `file:${optionPath(root, file)}` : undefined;
	}
	const hasSecret = /^[\w+]+:\/\/(?!git@)[^/]*@|\?/.test(spec);
	return /^(?:git(?:\+\w+|hub|lab)?|bitbucket|https?):/.test(spec) && !hasSecret ? spec : undefined;
}

/** Of the versions that this package supports, those of the latest major release that runs on this Node. */
function peerRange(name: string): string {
	const ranges = String(asObject(manifestIn(ownFolder()).peerDependencies)[name]).split(' || ');
	// Astro 6 and later need Node 22.12.
	const isOldNode = process.versions.node.localeCompare('22.12', 'en', { numeric: true }) < 0;
	return ranges.at(isOldNode ? 0 : -1) ?? '*';
}

export function newManifest(root: string, wantsSearch: boolean): string {
	const name =
		basename(root)
			.toLowerCase()
			.replace(/[^a-z\d]+/g, '-')
			.replace(/^-|-$/g, '') || 'site';
	const dependencies = {
		astro: peerRange('astro'),
		[PACKAGE]: specOf(ownFolder(), root),
		pagefind: wantsSearch ? peerRange('pagefind') : undefined,
	};
	return `${JSON.stringify({ name, private: true, type: 'module', scripts: SCRIPTS, dependencies }, null, 2)}\n`;
}

/** A package.json with those of Astro's usual scripts that it lacks. Hosts run `npm run build`. */
export function withScripts(text: string): string {
	const manifest = parseJson(text.replace(/^\uFEFF/, '')) === undefined ? undefined : parseExpression(text);
	if (manifest?.type !== 'ObjectExpression') return text;
	const member = manifest.properties.findLast((it) => keyOf(it) === 'scripts');
	const scripts =
		member?.type === 'ObjectProperty' && member.value.type === 'ObjectExpression' ? member.value : undefined;
	const lacking = Object.entries(SCRIPTS)
		.filter(([name]) => !scripts?.properties.some((it) => keyOf(it) === name))
		.map(([name, command]) => `"${name}": "${command}"`);
	if (scripts) return insert(text, appendTo(text, scripts, lacking));
	return member ? text : insert(text, appendTo(text, manifest, [`"scripts": { ${lacking.join(', ')} }`]));
}

const managerOf = (root: string): string | undefined =>
	Object.entries(LOCK_FILES).find(([, name]) => existsSync(join(root, name)))?.[0];

export function addCommand(root: string, words: string): string {
	const manager = managerOf(root);
	return `${manager ? `${manager} add` : 'npm install'} ${words}`;
}

/** Call it once package.json is written. */
export function installCommands(root: string): string[] {
	const listed = dependenciesIn(root);
	const lacking = ['astro', PACKAGE, ...('pagefind' in listed ? ['pagefind'] : [])].filter(
		(it) => !findPackage(it, root),
	);
	const specs = lacking
		.filter((name) => !(name in listed))
		.map((name) => (name === PACKAGE ? specOf(ownFolder(), root) : `${name}@${/\d+/.exec(peerRange(name))}`))
		.map((spec) => (spec ? shellWord(spec) : `<the tarball or git URL of ${PACKAGE}>`));
	if (specs.length > 0) return [addCommand(root, specs.join(' '))];
	return lacking.length > 0 ? [`${managerOf(root) ?? 'npm'} install`] : [];
}

export const hasPagefind = (root: string): boolean =>
	'pagefind' in dependenciesIn(root) || findPackage('pagefind', root) !== undefined;
