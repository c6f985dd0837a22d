/** The CSS that a theme's PHP loads, as far as its literal text tells. */

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Attributes } from '../../blocks/block.ts';
import { replaceIn, urlsIn } from '../../css/urls.ts';
import { cssUrl, minify, textOf } from '../../css/write.ts';
import { readTextFile } from '../../files/read-file.ts';
import { isObject } from '../../values/json.ts';
import { isFilled, setAt } from '../../values/json-path.ts';
import type { ThemeCss } from '../sheets.ts';
import { fileInside } from './file-inside.ts';
import { argumentsOfCalls, bodyOfFunction, codeTokens, literalsOf, stringOf, stringsIn, unconditional } from './php.ts';
import { isRelativeUrl } from './theme-assets.ts';

const VISITOR_HOOKS = ['wp_enqueue_scripts', 'enqueue_block_assets'];

/** How themes name the stylesheet of a block, where a loop enqueues one for each file. */
const BLOCK_FILE = /(?:\/core[-/]|\/blocks\/(?!core-))([a-z-]+)\.css$/;

/** The tokens of functions.php, and of the theme's other PHP files that it names. */
function codeOf(folder: string): string[] {
	const files = new Set([fileInside(folder, 'functions.php') ?? []].flat());
	const code: string[][] = [];
	for (const file of files) {
		const tokens = codeTokens(readTextFile(file));
		code.push(tokens);
		for (const path of pathsIn(tokens, '.php')) {
			const named = fileInside(folder, join(dirname(file), path)) ?? fileInside(folder, path);
			if (named) files.add(named);
		}
	}
	return code.flat();
}

function pathsIn(tokens: readonly string[], extension: string): string[] {
	return stringsIn(tokens).flatMap((text) => (text.endsWith(extension) ? text.replace(/^\.?\//, '') : []));
}

/** A stylesheet of the first folder that has it. Its URLs are made to start at the theme's folder. */
function readSheet(folders: readonly string[], path: string): string {
	const file = folders.map((folder) => fileInside(folder, path)).find(Boolean);
	if (!file) return '';
	const css = minify(readTextFile(file));
	const relative = path.includes('/') ? urlsIn(css).filter(({ url }) => isRelativeUrl(url)) : [];
	return replaceIn(css, relative, ({ url }) => cssUrl(posix.join(posix.dirname(path), url)));
}

/** The stylesheets for every page, in order. The admin's are on other hooks, and a shop's are inside an `if`. */
function pageSheets(all: readonly string[]): string[] {
	if (!all.includes('wp_enqueue_style')) return [];
	const code = unconditional(all);
	const hooked = argumentsOfCalls(code, 'add_action').flatMap((call) => {
		const [hook = '', ...callback] = stringsIn(call);
		if (!VISITOR_HOOKS.includes(hook)) return [];
		return [...call, ...callback.flatMap((name) => bodyOfFunction(code, name.split('\\').at(-1) ?? ''))];
	});
	const paths = argumentsOfCalls(hooked, 'wp_enqueue_style').map((call) => {
		const [path = 'style.css'] = pathsIn(call, '.css');
		return path === 'style.min.css' ? 'style.css' : path;
	});
	return [...new Set(paths.includes('style.css') ? paths : ['style.css', ...paths])];
}

function sheetsNamedAfterBlocks(folder: string): [block: string, path: string][] {
	return ['assets', 'css']
		.filter((top) => existsSync(join(folder, top)))
		.flatMap((top) => readdirSync(join(folder, top), { recursive: true, encoding: 'utf8' }).map((it) => `${top}/${it}`))
		.map((path) => path.replaceAll('\\', '/'))
		.sort()
		.flatMap((path) => {
			const slug = !/editor|admin/.test(path) && BLOCK_FILE.exec(path)?.[1];
			return slug ? [[`core/${slug}`, path]] : [];
		});
}

function blockSheets(code: readonly string[], folder: string): [block: string, path: string][] {
	const calls = argumentsOfCalls(code, 'wp_enqueue_block_style');
	const named = calls.flatMap((call): [string, string][] => {
		const [block, [path]] = [call[1] === ',' && stringOf(call[0]), pathsIn(call, '.css')];
		return block && path ? [[block, path]] : [];
	});
	const found = named.length < calls.length ? sheetsNamedAfterBlocks(folder) : [];
	return [...new Map([...named, ...found].map((sheet) => [sheet.join(), sheet])).values()];
}

/** The properties of each `register_block_style()` call, for each block type that it names. */
function registeredStyles(code: readonly string[]): [block: string, style: Attributes][] {
	return argumentsOfCalls(code, 'register_block_style').flatMap((call) => {
		const [blocks, style] = literalsOf(call);
		return [blocks].flat().flatMap((block) => (typeof block === 'string' && isObject(style) ? [[block, style]] : []));
	});
}

function joinedByBlock(pieces: readonly (readonly [block: string, css: string])[]): Map<string, string> {
	const joined = new Map<string, string>();
	for (const [block, css] of pieces) joined.set(block, (joined.get(block) ?? '') + css);
	return joined;
}

/** `folders` has a parent theme first. `styles` are the variations that the PHP gives in the shape of theme.json. */
export function readThemeCss(folders: readonly string[]): { css: ThemeCss; styles: Attributes } {
	const themes = folders.map((folder) => ({ folder, code: codeOf(folder) }));
	const all = themes.flatMap(({ code }) => code);
	const own = themes.flatMap(({ folder, code }) =>
		pageSheets(code).map((path) => readSheet([folder, ...folders], path)),
	);
	const ofBlocks = themes.flatMap(({ folder, code }) => blockSheets(code, folder));
	const registered = registeredStyles(all);
	const styles: Attributes = {};
	for (const [block, { name, style_data: data }] of registered) {
		if (typeof name === 'string' && isFilled(data)) setAt(styles, ['blocks', block, 'variations', name], data);
	}
	const css = {
		own: own.join(''),
		blockStyles: joinedByBlock(registered.map(([block, style]) => [block, textOf(style.inline_style) ?? ''])),
		blockSheets: joinedByBlock(ofBlocks.map(([block, path]) => [block, readSheet(folders.toReversed(), path)])),
		hasCoreLook: argumentsOfCalls(all, 'add_theme_support').some(([name]) => stringOf(name) === 'wp-block-styles'),
	};
	return { css, styles };
}
