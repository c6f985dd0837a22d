import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { installPackages } from '../../test/support/install.ts';

interface Packages {
	blocks: { parse(markup: string): unknown[] };
	blockLibrary: { registerCoreBlocks(): void };
}

/** Globals that the packages expect, by the script that defines each. */
const LIBRARIES = {
	React: 'react',
	ReactDOM: 'react-dom',
	ReactJSXRuntime: 'react-jsx-runtime',
	moment: 'moment',
	lodash: 'lodash',
};
/** How a package's script names one that it needs. */
const DEPENDENCY = /(?:exports|namespaceObject) = window(?:\.wp\.|\["wp"\]\[")(\w+)/g;

/** The editor runs in this process's own context, since a sandbox would slow its every use of a global. */
async function addBrowserGlobals(): Promise<Record<string, unknown>> {
	await installPackages(import.meta.dirname);
	const { JSDOM, VirtualConsole } = await import('jsdom');
	// jsdom would report each of the editor's stylesheets that it cannot read.
	const virtualConsole = new VirtualConsole();
	const { window } = new JSDOM('', { url: 'https://blog.example', pretendToBeVisual: true, virtualConsole });
	window.wp = {};
	window.matchMedia = () => ({ matches: false, addEventListener() {}, addListener() {} });
	for (const name of Object.getOwnPropertyNames(window)) {
		if (!(name in globalThis)) Reflect.set(globalThis, name, window[name]);
	}
	return window;
}

/** The block editor's `parse`, from the scripts that a WordPress serves, with jsdom for a browser. */
export async function loadEditor(wordpress: string): Promise<(markup: string) => unknown[]> {
	const window = await addBrowserGlobals();
	const scripts = join(wordpress, 'wp-includes/js/dist');
	for (const [global, name] of Object.entries(LIBRARIES)) {
		const file = join(scripts, `vendor/${name}.min.js`);
		if (existsSync(file)) runInThisContext(readFileSync(file, 'utf8'), file);
		const library = Reflect.get(globalThis, global === 'lodash' ? '_' : global) ?? window[global];
		window[global] = library;
		Reflect.set(globalThis, global, library);
	}
	const loaded = new Set<string>();
	function load(name: string): void {
		if (loaded.has(name)) return;
		loaded.add(name);
		const file = join(scripts, `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}.js`);
		const source = readFileSync(file, 'utf8');
		for (const [, dependency = ''] of source.matchAll(DEPENDENCY)) load(dependency);
		runInThisContext(source, file);
	}
	load('blockLibrary');
	const { blocks, blockLibrary } = window.wp as Packages;
	// It logs each old or invalid block, and printing is no part of parsing.
	for (const level of ['log', 'info', 'warn', 'error', 'groupCollapsed', 'groupEnd'] as const)
		console[level] = () => {};
	blockLibrary.registerCoreBlocks();
	return blocks.parse;
}
