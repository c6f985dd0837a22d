/** The files that `init` makes, and those that it adds to. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { astroConfigText, gutenbergConfigText } from './code.ts';
import { editableText, type Folder, isTaken } from './folder.ts';
import { lineEndOf } from './insert.ts';
import { newManifest, withScripts } from './packages.ts';
import { withSlashes } from './paths.ts';
import type { Settings } from './settings.ts';

export interface Change {
	/** From the project's root. */
	path: string;
	action: 'created' | 'extended';
	text: string;
}

const TSCONFIG = `{
  "extends": "astro/tsconfigs/strict",
  "include": [".astro/types.d.ts", "**/*"],
  "exclude": ["dist"]
}
`;

const ENV_EXAMPLE = [
	'# Copy this file to .env and fill it in. With both empty, a live site is read as a visitor.',
	'# In WordPress, an editor adds an application password under Users > Profile.',
	'WORDPRESS_USER=',
	'WORDPRESS_APP_PASSWORD=',
];

function withLines(text: string, lines: readonly string[]): string {
	const eol = lineEndOf(text);
	const gap = lines.length > 0 && /[^\r\n\uFEFF]$/.test(text) ? eol : '';
	return text + gap + lines.map((it) => it + eol).join('');
}

/** The last line of a .gitignore that has this name, in any of its usual spellings. It may be an exception, with `!`. */
function ruleFor(text: string, name: string): string | undefined {
	const bare = name.replace(/\/$/, '');
	const ends = name === bare ? ['', '*'] : ['', '*', '/', '/*'];
	const spellings = ['', '/', '*', '**/'].flatMap((start) => ends.map((end) => start + bare + end));
	return text.split(/[\r\n\uFEFF]/).findLast((line) => spellings.includes(line.trimEnd().replace(/^!/, '')));
}

export function ignoresEnv(root: string): boolean {
	return ruleFor(editableText(resolve(root, '.gitignore')) ?? '', '.env')?.startsWith('!') === false;
}

export function planChanges(folder: Folder, { astro, options }: Settings, wantsSearch: boolean): Change[] {
	const { root, astroConfig, optionsFile, pagesDir } = folder;
	const changes: Change[] = [];
	/** `edit` may only add to the text. Without it, a file that is there stays as it is. */
	function put(path: string, fresh: string, edit?: (text: string) => string | undefined): void {
		const file = resolve(root, path);
		if (!isTaken(file)) return void changes.push({ path: withSlashes(path), action: 'created', text: fresh });
		const before = edit && editableText(file);
		const text = before === undefined ? undefined : edit?.(before);
		if (text !== undefined && text !== before) changes.push({ path, action: 'extended', text });
	}

	const ignored = ['node_modules/', 'dist/', '.astro/', '.env'];
	put('package.json', newManifest(root, wantsSearch), astroConfig ? undefined : withScripts);
	put('.gitignore', withLines('', ignored), (text) =>
		withLines(
			text,
			(astroConfig ? ['.env'] : ignored).filter((it) => !ruleFor(text, it)),
		),
	);
	put('.env.example', withLines('', ENV_EXAMPLE), (text) =>
		text.includes('WORDPRESS_USER') ? text : withLines(text, ENV_EXAMPLE),
	);
	// The integration comes last. After a failure, the next run then does not take the project for finished.
	if (astroConfig) {
		if (!optionsFile) put('gutenberg.config.ts', gutenbergConfigText(options));
		put(astroConfig.name, '', () => astroConfig.withIntegration(astro));
	} else {
		put('tsconfig.json', TSCONFIG);
		// Astro warns in every build if this folder is missing.
		if (!isTaken(resolve(root, pagesDir))) put(`${pagesDir}/.gitkeep`, '');
		put('astro.config.mjs', astroConfigText(astro, optionsFile ? [] : options));
	}
	return changes;
}

export function writeChanges(root: string, changes: readonly Change[]): void {
	for (const { path, action, text } of changes) {
		const file = resolve(root, path);
		mkdirSync(dirname(file), { recursive: true });
		writeFileSync(file, text, { flag: action === 'created' ? 'wx' : 'w' });
	}
}
