/** The project's package.json, and the commands that install what it lacks. */

import { existsSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { parseExpression } from '@babel/parser';
import { isInside } from '../../../src/files/is-inside.ts';
import { readTextFile } from '../../../src/files/read-file.ts';
import { asObject, type JsonObject, parseJson } from '../../../src/values/json.ts';
import { findPackage } from '../../publish/installed.ts';
import { ownFolder } from '../own-folder.ts';
import { PACKAGE } from './code.ts';
import { appendTo, insert, keyOf } from './insert.ts';
import { optionPath, shellWord } from './paths.ts';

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

/**
 * The oldest and the newest major release that this package supports, of which npm takes the one that fits this Node.
 * Astro 6.0 lies between them: it tells npm that it runs on Node 20, and then refuses to.
 */
function peerRanges(name: string): string[] {
	const ranges = String(asObject(manifestIn(ownFolder()).peerDependencies)[name]).split(' || ');
	return ranges.filter((_, index) => index === 0 || index === ranges.length - 1);
}

const majorsOf = (name: string): number[] => peerRanges(name).map((it) => Number(/\d+/.exec(it)));

/** Whether the Astro of this package.json would refuse to start. */
export function needsNewerNode({ version, engines }: JsonObject, node: string): boolean {
	const stated = /^>=\s*([\d.]+)$/.exec(String(asObject(engines).node))?.[1];
	const least = stated ?? (Number.parseInt(String(version), 10) >= 6 ? '22.12' : '0');
	return node.localeCompare(least, 'en', { numeric: true }) < 0;
}

export function isAstroTooNew(root: string): boolean {
	const astro = findPackage('astro', root);
	return astro !== undefined && needsNewerNode(manifestIn(astro), process.versions.node);
}

/** Another machine has only what is in the project's folder. */
export function isInstalledFromOutside(root: string): boolean {
	const spec = String(dependenciesIn(root)[PACKAGE]);
	return spec.startsWith('file:') && !isInside(root, resolve(root, spec.slice('file:'.length)));
}

export function newManifest(root: string, wantsSearch: boolean): string {
	const name =
		basename(root)
			.toLowerCase()
			.replace(/[^a-z\d]+/g, '-')
			.replace(/^-|-$/g, '') || 'site';
	const dependencies = {
		astro: peerRanges('astro').join(' || '),
		[PACKAGE]: specOf(ownFolder(), root),
		pagefind: wantsSearch ? peerRanges('pagefind').join(' || ') : undefined,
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
	const needed = ['astro', PACKAGE, ...('pagefind' in listed ? ['pagefind'] : [])];
	const lacking = needed.filter((it) => !findPackage(it, root));
	const isToAdd = (name: string): boolean => lacking.includes(name) && !(name in listed);
	const words: string[] = [];
	if (isAstroTooNew(root)) words.push(`astro@${majorsOf('astro')[0]}`);
	if (isToAdd('astro')) words.push(`"astro@${majorsOf('astro').join('||')}"`);
	if (isToAdd(PACKAGE)) {
		const spec = specOf(ownFolder(), root);
		words.push(spec ? shellWord(spec) : `<the tarball or git URL of ${PACKAGE}>`);
	}
	if (words.length > 0) return [addCommand(root, words.join(' '))];
	return lacking.length > 0 ? [`${managerOf(root) ?? 'npm'} install`] : [];
}

export const hasPagefind = (root: string): boolean =>
	'pagefind' in dependenciesIn(root) || findPackage('pagefind', root) !== undefined;
