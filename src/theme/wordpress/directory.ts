/** A theme's folders as its code sees them: inside a WordPress at a made-up path, so that none of this machine's is printed. */

import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { readTextFile } from '../../files/read-file.ts';
import { groupBy, lazy, remembered } from '../../values/collections.ts';
import { parseJson } from '../../values/json.ts';
import { nativeClass } from '../php/classes.ts';
import type { Host, Machine } from '../php/frame.ts';
import { onText } from '../php/library/strings.ts';
import { fromJson, type Library, listOf, PhpObject, toText, Unknown, type Value } from '../php/values.ts';
import { fileInside } from '../theme-files/file-inside.ts';
import { styleHeader } from '../theme-files/header.ts';

export const WORDPRESS = '/wordpress';
const THEMES = '/wp-content/themes/';
/** Code may read only these, so that it cannot print a private file that lies in the folder. */
const READABLE = /\.(?:php|inc|html|css|js|json|svg)$/i;
const CLASS_NAME = /^[ \t]*(?:(?:abstract|final|readonly) )*(?:class|trait|interface) (\w+)/gm;

export interface ThemeFolder {
	/** Its name in WordPress. */
	slug: string;
	folder: string;
}

export class ThemeDirectory implements Host {
	/** A child theme first. */
	readonly themes: readonly ThemeFolder[];
	readonly #home: string;
	readonly #texts = new Map<string, string | undefined>();

	constructor(themes: readonly ThemeFolder[], home: string) {
		this.themes = themes;
		this.#home = home;
	}

	pathOf({ slug }: ThemeFolder, file = ''): string {
		return `${WORDPRESS}${THEMES}${slug}${file && `/${file.replace(/^\/+/, '')}`}`;
	}

	urlOf(path: string): string {
		return this.#home + path.slice(WORDPRESS.length);
	}

	/** The theme that a path or a URL leads into, and the path from its folder. */
	locate(reference: string): (ThemeFolder & { file: string }) | undefined {
		const [, slug, file = ''] = /\/themes\/([^/]+)\/*(.*)/s.exec(posix.normalize(reference)) ?? [];
		const theme = this.themes.find((it) => it.slug === slug);
		return theme && !file.includes('\0') ? { ...theme, file } : undefined;
	}

	/** The file on this machine. */
	fileOf(reference: string): string | undefined {
		const place = this.locate(reference);
		return place && fileInside(place.folder, place.file);
	}

	read(path: string): string | undefined {
		// Composer's loader is beyond the evaluator, and `filesOfClass` does its work.
		if (path.endsWith('/vendor/autoload.php')) return '';
		return remembered(this.#texts, path, () => {
			const file = READABLE.test(path) ? this.fileOf(path) : undefined;
			return file && readTextFile(file);
		});
	}

	/** The paths in a theme that match a pattern, in the order of `glob()`. */
	glob(theme: ThemeFolder, pattern: string, ignore: string[] = []): string[] {
		const options = {
			cwd: theme.folder,
			ignore,
			onlyFiles: false,
			expandDirectories: false,
			followSymbolicLinks: false,
		};
		const names = pattern.includes('..') ? [] : globSync(pattern, options);
		return names.sort().map((name) => this.pathOf(theme, name.replace(/\/$/, '')));
	}

	readonly #classFiles = lazy(() => {
		const paths = this.themes.flatMap((it) =>
			this.glob(it, '**/*.php', ['**/{node_modules,vendor,tests,patterns}/**']),
		);
		return groupBy(paths, (path) =>
			Array.from(this.read(path)?.matchAll(CLASS_NAME) ?? [], ([, it = '']) => it.toLowerCase()),
		);
	});

	filesOfClass(name: string): string[] {
		return this.#classFiles().get(name.slice(name.lastIndexOf('\\') + 1)) ?? [];
	}
}

const HEADERS: Record<string, string> = {
	Name: 'Theme Name',
	TextDomain: 'Text Domain',
	ThemeURI: 'Theme URI',
	AuthorURI: 'Author URI',
};

function themeObject({ slug, folder }: ThemeFolder, parent?: ThemeFolder): PhpObject {
	const get = (field: string): string => styleHeader(folder, HEADERS[field] ?? field.replace(/\W/g, '')) ?? '';
	const object = new PhpObject(
		nativeClass('WP_Theme', {
			get: ([field]) => get(toText(field)),
			exists: () => true,
			parent: () => (parent ? themeObject(parent) : false),
			get_stylesheet: () => slug,
			get_template: () => parent?.slug ?? slug,
		}),
	);
	for (const field of ['Name', 'Version'])
		object.properties.set(field, get(field)).set(field.toLowerCase(), get(field));
	return object;
}

/** The functions that tell where a theme is, and those that read its files. */
export function directoryFunctions(directory: ThemeDirectory, php: Machine): Library {
	const [child, parent] = directory.themes;
	if (!child) return {};
	const template = parent ?? child;
	const nearest = (file: string): string => {
		const own = directory.pathOf(child, file);
		return !file || directory.fileOf(own) ? own : directory.pathOf(template, file);
	};
	const folderAt = (path: string): string | undefined => {
		const place = directory.locate(path);
		const folder = place && join(place.folder, place.file);
		return folder && existsSync(folder) && statSync(folder).isDirectory() ? folder : undefined;
	};
	const isFile = (path: string): boolean => directory.fileOf(path) !== undefined;
	/** A look at the disk takes as long as many steps. */
	const onDisk =
		(steps: number, run: (path: string) => Value) =>
		([path]: Value[]): Value => {
			php.spend(steps);
			return run(toText(path));
		};
	return {
		get_stylesheet: () => child.slug,
		get_template: () => template.slug,
		is_child_theme: () => parent !== undefined,
		get_stylesheet_directory: () => directory.pathOf(child),
		get_template_directory: () => directory.pathOf(template),
		get_stylesheet_directory_uri: () => directory.urlOf(directory.pathOf(child)),
		get_template_directory_uri: () => directory.urlOf(directory.pathOf(template)),
		get_stylesheet_uri: () => directory.urlOf(directory.pathOf(child, 'style.css')),
		get_theme_file_path: onDisk(20, nearest),
		get_theme_file_uri: onDisk(20, (file) => directory.urlOf(nearest(file))),
		get_parent_theme_file_path: onText((file = '') => directory.pathOf(template, file)),
		get_parent_theme_file_uri: onText((file = '') => directory.urlOf(directory.pathOf(template, file))),
		wp_get_theme: onDisk(200, (slug) => (parent?.slug === slug ? themeObject(parent) : themeObject(child, parent))),
		get_template_part([slug, name, args = listOf([])]) {
			const files = [...(name ? [`${toText(slug)}-${toText(name)}.php`] : []), `${toText(slug)}.php`];
			const path = files.map(nearest).find(isFile);
			php.spend(50);
			return path ? php.include(path, false, { variables: new Map([['args', { value: args }]]) }) : false;
		},
		is_file: onDisk(20, isFile),
		is_dir: onDisk(20, (path) => folderAt(path) !== undefined),
		'file_exists is_readable': onDisk(20, (path) => isFile(path) || folderAt(path) !== undefined),
		// Themes use it for a file's version, which a hashed name replaces.
		filemtime: () => 1,
		'realpath wp_normalize_path': onText((path = '') => posix.normalize(path)),
		file_get_contents: onDisk(20, (path) => directory.read(path) ?? new Unknown(`the file ${posix.basename(path)}`)),
		wp_json_file_decode: onDisk(2000, (path) => fromJson(parseJson(directory.read(path)))),
		scandir: onDisk(200, (path) => {
			const folder = folderAt(path);
			return folder ? listOf(['.', '..', ...readdirSync(folder).sort()]) : false;
		}),
		glob: onDisk(2000, (pattern) => {
			const place = directory.locate(pattern);
			return listOf(place?.file ? directory.glob(place, place.file.replace(/\*{2,}/g, '*')) : []);
		}),
	};
}
