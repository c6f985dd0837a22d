import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { Attributes } from '../../blocks/block.ts';
import type { Registry } from '../../blocks/block-type.ts';
import { kebabCase, textOf } from '../../css/write.ts';
import { GutenbergError } from '../../errors/error.ts';
import { readTextFile } from '../../files/read-file.ts';
import type { Environment } from '../../site/environment.ts';
import { asList, cloneJson, isObject } from '../../values/json.ts';
import { at, isFilled, mergeDeep, objectAt, setAt } from '../../values/json-path.ts';
import type { ThemeCss } from '../sheets.ts';
import { ThemeDirectory } from '../wordpress/directory.ts';
import { ThemeCode } from '../wordpress/theme-code.ts';
import type { findTheme } from './find-theme.ts';
import { styleHeader } from './header.ts';
import { readThemeCss } from './read-css.ts';
import { readStylesFile, readThemeJson } from './read-theme-json.ts';
import { reportUnread } from './unread-code.ts';

export interface TemplatePart {
	markup: string;
	/** Such as `header`, if theme.json gives one. */
	area?: string;
}

/** What a theme is made of, wherever it came from. */
export interface ThemeFiles {
	/** Each theme.json, a parent's first. */
	jsons: Attributes[];
	/** Where `file:./` paths are looked for, a child theme's folder first. */
	folders: string[];
	/** What to watch for changes. */
	files: string[];
	css: ThemeCss;
	/** What the PHP in a theme's folder registers. */
	code?: ThemeCode;
	parentSlug?: string;
	template?(slug: string): string | undefined;
	part?(slug: string): TemplatePart | undefined;
}

/** The files with this extension under `subfolder`, by their names without it. A later folder's file wins. */
function filesIn(folders: readonly string[], subfolder: string, extension: string): Map<string, string> {
	const files = new Map<string, string>();
	for (const folder of folders.map((it) => join(it, subfolder)).filter((it) => existsSync(it))) {
		for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
			// macOS leaves `._` files beside the real ones in archives.
			if (!name.endsWith(extension) || basename(name).startsWith('.')) continue;
			files.set(name.slice(0, -extension.length).replaceAll('\\', '/'), join(folder, name));
		}
	}
	return files;
}

/** Adds the block style variations that have files of their own under `styles/`. theme.json overrides them. */
function withPartials(theme: Attributes, folders: readonly string[], { root, report }: Environment): Attributes {
	const json = cloneJson(theme);
	for (const [name, file] of filesIn(folders, 'styles', '.json')) {
		let partial: Attributes;
		try {
			partial = readStylesFile(file, root);
		} catch (error) {
			if (!(error instanceof GutenbergError)) throw error;
			report({ code: 'theme-file', subject: relative(root, file), message: error.message, hint: error.advice });
			continue;
		}
		if (!Array.isArray(partial.blockTypes) || !isFilled(partial.styles)) continue;
		const slug = textOf(partial.slug) ?? kebabCase(textOf(partial.title) ?? basename(name));
		// WordPress checks the file as a whole theme.json, whose top level has no viewports and no states.
		const styles = Object.entries(partial.styles).filter(([key]) => !/^[@:]/.test(key));
		const shared = mergeDeep(Object.fromEntries(styles), objectAt(json, 'styles', 'variations', slug));
		for (const type of partial.blockTypes) {
			const path = ['styles', 'blocks', String(type), 'variations', slug];
			setAt(json, path, mergeDeep(shared, objectAt(json, ...path)));
		}
	}
	return json;
}

/** A variation under `styles.variations` is for the block types that the theme's PHP registers it for. */
function nameRegisteredStyles(json: Attributes, { registered }: ThemeCode): void {
	for (const [block, styles] of registered.blockStyles) {
		for (const name of [...styles.keys()].filter((it) => at(json, 'styles', 'variations', it))) {
			const path = ['styles', 'blocks', block, 'variations', name];
			setAt(json, path, objectAt(json, ...path));
		}
	}
}

/** A theme's folder, after that of its parent if it has one. */
function withParent(folder: string, { root, report }: Environment): string[] {
	const name = styleHeader(folder, 'Template');
	if (!name || name === basename(folder)) return [folder];
	const parent = join(dirname(folder), basename(name));
	if (existsSync(parent)) return [parent, folder];
	report({
		code: 'theme-file',
		subject: name,
		message: `The theme is a child of ${name}, which is not at ${relative(root, parent)}, so its styles are missing.`,
		hint: "Put the parent theme's folder beside the child's.",
	});
	return [folder];
}

/** A theme that has either of the folder names from before WordPress 5.9 uses both, as in `get_block_theme_folders()`. */
function markupFiles(folders: readonly string[], kind: 'templates' | 'parts'): Map<string, string> {
	const old = { templates: 'block-templates', parts: 'block-template-parts' };
	const files = folders.flatMap((folder) => {
		const isOld = Object.values(old).some((name) => existsSync(join(folder, name)));
		return [...filesIn([folder], isOld ? old[kind] : kind, '.html')];
	});
	return new Map(files);
}

function markupOf(files: ReadonlyMap<string, string>, slug: string): string | undefined {
	const file = files.get(slug);
	return file && readTextFile(file);
}

function partsIn(folders: readonly string[], jsons: readonly Attributes[]): ThemeFiles['part'] {
	const declared = jsons.flatMap(({ templateParts }) => asList(templateParts));
	const areas = new Map(declared.map((part) => [at(part, 'name'), textOf(at(part, 'area'))]));
	const files = markupFiles(folders, 'parts');
	return (slug) => {
		const markup = markupOf(files, slug);
		return markup === undefined ? undefined : { markup, area: areas.get(slug) };
	};
}

function readFolder(folder: string, slug: string, environment: Environment, blocks: Registry): ThemeFiles {
	const folders = withParent(folder, environment);
	const files = folders.map((it) => join(it, 'theme.json')).filter((file) => existsSync(file));
	const templates = markupFiles(folders, 'templates');
	if (files.length === 0 && !templates.has('index')) {
		throw new GutenbergError(
			'invalid-file',
			`The theme's folder ${relative(environment.root, folder) || '.'} has no theme.json and no templates/index.html.`,
			'Give the folder of a block theme. A classic theme has neither: leave the option "theme" out, and load its CSS in your layout.',
		);
	}
	const jsons = files.length > 0 ? files.map((file) => readThemeJson(file, environment.root)) : [{ version: 3 }];
	const themes = folders.toReversed().map((it) => ({ folder: it, slug: it === folder ? slug : basename(it) }));
	const directory = new ThemeDirectory(themes, environment.site.settings.home);
	const code = new ThemeCode(directory, environment, blocks);
	reportUnread(code, environment.report);
	const { css, styles } = readThemeCss(code, environment);
	const json = withPartials(jsons.at(-1) ?? {}, folders, environment);
	nameRegisteredStyles(json, code);
	const updates = code.jsonUpdates(json).filter(isObject);
	return {
		jsons: [...jsons.with(-1, isFilled(styles) ? mergeDeep({ styles }, json) : json), ...updates],
		folders: folders.toReversed(),
		files: folders,
		css,
		code,
		parentSlug: styleHeader(folder, 'Template'),
		template: (name) => markupOf(templates, name),
		part: partsIn(folders, jsons),
	};
}

/** `slug` is the name that its folder has in WordPress. */
export function readTheme(
	{ path, isFolder }: ReturnType<typeof findTheme>,
	slug: string | undefined,
	environment: Environment,
	blocks: Registry,
): ThemeFiles {
	if (isFolder) return readFolder(path, slug ?? basename(path), environment, blocks);
	return { jsons: [readThemeJson(path, environment.root)], folders: [dirname(path)], files: [path], css: {} };
}
