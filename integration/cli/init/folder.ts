/** What the project's folder holds before `init` writes to it. */
import { isUtf8 } from 'node:buffer';
import { accessSync, constants, existsSync, lstatSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { readTextFile } from '../../../src/files/read-file.ts';
import { configFilesIn } from '../../options/load.ts';
import { type AstroConfigFile, readAstroConfig } from './astro-config.ts';

export interface Folder {
	root: string;
	astroConfig?: AstroConfigFile & { name: string };
	/** The name of its gutenberg.config. */
	optionsFile?: string;
	/** Paths from the root. */
	pagesDir: string;
	publicDir: string;
	/** The project is a site of its own, which WordPress's pages must not crowd. */
	hasOwnPages: boolean;
	/** The page that `create astro` wrote, if the project has no other. */
	starterPage?: string;
}

/** Astro 5 reads these too. */
const COMMONJS_CONFIGS = ['astro.config.cjs', 'astro.config.cts'];
/** The bodies of the templates "minimal" and "basics". */
const STARTER = /<(body|Layout)>\s*(?:<h1>Astro<\/h1>|<Welcome \/>)\s*<\/\1>/;

/** A link that leads nowhere counts too, since writing would follow it. */
export const isTaken = (file: string): boolean => lstatSync(file, { throwIfNoEntry: false }) !== undefined;

/** A file's exact text, if it may be written and would be written back byte for byte. */
export function editableText(file: string): string | undefined {
	try {
		accessSync(file, constants.W_OK);
		const bytes = readFileSync(file);
		return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined;
	} catch {
		return undefined;
	}
}

export function astroConfigIn(root: string): Folder['astroConfig'] {
	const name = configFilesIn(root, ['astro'])[0] ?? COMMONJS_CONFIGS.find((it) => existsSync(join(root, it)));
	if (!name) return undefined;
	const text = editableText(join(root, name));
	if (text !== undefined) return { ...readAstroConfig(text), name };
	return { ...readAstroConfig(readTextFile(join(root, name))), name, withIntegration: () => undefined };
}

export function readFolder(root: string): Folder {
	const astroConfig = astroConfigIn(root);
	const srcDir = astroConfig?.stringOf('srcDir') ?? 'src';
	const pagesDir = join(srcDir, 'pages');
	// A 404 page, an endpoint or a file with an underscore does not make a site.
	const pages = globSync('**/*.{astro,md,mdx,html}', {
		cwd: resolve(root, pagesDir),
		ignore: ['**/_*', '{404,500}.*'],
	});
	const index = join(pagesDir, 'index.astro');
	const isStarter = pages.join() === 'index.astro' && STARTER.test(readTextFile(resolve(root, index)));
	// Starlight makes its pages from this collection.
	const hasDocs = existsSync(resolve(root, srcDir, 'content/docs'));
	return {
		root,
		astroConfig,
		optionsFile: configFilesIn(root, ['gutenberg'])[0],
		pagesDir,
		publicDir: astroConfig?.stringOf('publicDir') ?? 'public',
		hasOwnPages: hasDocs || (pages.length > 0 && !isStarter),
		starterPage: isStarter && !hasDocs ? index : undefined,
	};
}
