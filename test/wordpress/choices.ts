import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { STATIC_FILES } from './builds.ts';

/** What a WordPress is made of. Each has a flag of `npm run wordpress`. The folders are copied, and never changed. */
export interface Choices {
	/** The folder of a WordPress to run in place of the bundled one. */
	wordpress?: string;
	/** An export to import, with the folder `uploads` beside it if there is one. */
	export?: string;
	/** The name of a theme in that WordPress, or a theme's folder. */
	theme?: string;
	/** The folders of plugins to activate, in this order. */
	plugins?: readonly string[];
}

/** A mistake of whoever asked for the WordPress, which needs no stack trace. */
export class ChoiceError extends Error {}

export interface Parts {
	core: string | undefined;
	/** The folders of the theme and then of its parent, by the names that WordPress knows them by. */
	themes: Map<string, string>;
	plugins: { folder: string; name: string; file: string }[];
	content: { xml: string; uploads: string | undefined } | undefined;
}

const BUNDLED_THEME = 'twentytwentyfour';

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
const isTheme = (folder: string): boolean => isFile(join(folder, 'style.css'));

/** A field of the comment that starts a theme or a plugin, as `get_file_data` reads it. */
function headerOf(file: string, field: string): string | undefined {
	const line = new RegExp(`^(?:[ \\t]*<\\?php)?[ \\t/*#@]*${field}:(.*)$`, 'im');
	const [, value] = line.exec(readFileSync(file, 'utf8').slice(0, 8192)) ?? [];
	return value?.replace(/\*\/.*/, '').trim() || undefined;
}

function findCore(folder: string): string {
	if (isFile(join(folder, 'wp-includes/version.php'))) return folder;
	throw new ChoiceError(
		`--wordpress names ${folder}, which has no wp-includes/version.php. Give the folder of an unpacked WordPress.`,
	);
}

function findThemes(choice: string | undefined, core: string | undefined, base: string): Parts['themes'] {
	const shipped = join(core ?? STATIC_FILES, 'wp-content/themes');
	const found = isFolder(shipped) ? readdirSync(shipped).filter((name) => isTheme(join(shipped, name))) : [];
	// The bundled WordPress has the static files of older themes too, but not their PHP.
	const names = core ? found : [BUNDLED_THEME];
	if (choice === undefined) {
		const constants = core ? readFileSync(join(core, 'wp-includes/default-constants.php'), 'utf8') : '';
		const usual = /'WP_DEFAULT_THEME',\s*'([^']+)'/.exec(constants)?.[1] ?? BUNDLED_THEME;
		const name = names.includes(usual) ? usual : names[0];
		if (name) return findThemes(name, core, base);
		throw new ChoiceError(`There is no theme in ${shipped}. Give a theme's folder with --theme.`);
	}
	const folder = names.includes(choice) ? join(shipped, choice) : resolve(base, choice);
	if (!isTheme(folder)) {
		throw new ChoiceError(
			`--theme names ${choice}, which is neither a theme of this WordPress nor a folder with a style.css. ` +
				`Give a theme's folder${names.length > 0 ? `, or one of: ${names.join(', ')}` : ''}.`,
		);
	}
	const themes = new Map([[basename(folder), folder]]);
	const parent = headerOf(join(folder, 'style.css'), 'Template');
	if (!parent) return themes;
	const parentFolder = [dirname(folder), shipped].map((it) => join(it, parent)).find(isTheme);
	if (parentFolder && basename(parent) === parent) return themes.set(parent, parentFolder);
	throw new ChoiceError(
		`--theme names a child of the theme ${parent}, which is missing. Put that theme's folder in ${dirname(folder)}.`,
	);
}

function findPlugin(folder: string): Parts['plugins'][number] {
	const isMain = (name: string): boolean =>
		name.endsWith('.php') && isFile(join(folder, name)) && headerOf(join(folder, name), 'Plugin Name') !== undefined;
	const file = isFolder(folder) ? readdirSync(folder).find(isMain) : undefined;
	if (file) return { folder, name: basename(folder), file };
	throw new ChoiceError(
		`--plugin names ${folder}, which is no folder with a PHP file that has a "Plugin Name:" header. ` +
			'Give the folder of an unpacked plugin.',
	);
}

function readExport(file: string): Parts['content'] {
	const hint = 'Give the XML file that Tools > Export writes.';
	if (!isFile(file)) throw new ChoiceError(`--export names ${file}, which is no file. ${hint}`);
	const xml = readFileSync(file, 'utf8');
	if (!xml.includes('<wp:wxr_version>')) {
		throw new ChoiceError(`--export names ${file}, which is no WordPress export. ${hint}`);
	}
	const uploads = join(dirname(file), 'uploads');
	return { xml, uploads: isFolder(uploads) ? uploads : undefined };
}

/** Finds what was chosen, or says why it cannot be used. Relative paths start at `base`. */
export function findParts({ wordpress, export: file, theme, plugins = [] }: Choices, base: string): Parts {
	const core = wordpress === undefined ? undefined : findCore(resolve(base, wordpress));
	return {
		core,
		themes: findThemes(theme, core, base),
		plugins: plugins.map((folder) => findPlugin(resolve(base, folder))),
		content: file === undefined ? undefined : readExport(resolve(base, file)),
	};
}
