import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hashOf } from '../src/values/hash.ts';
import { time } from './measure.ts';

export const REPOSITORY = join(import.meta.dirname, '..');
const ASTRO = join(REPOSITORY, 'node_modules/astro/bin/astro.mjs');
const NOTE_PEAK = `data:text/javascript,import { writeFileSync } from 'node:fs';
process.on('exit', () => writeFileSync('peak', String(process.resourceUsage().maxRSS)));`;

export interface Built {
	seconds: number;
	/** The most memory that the process held, in bytes. */
	peak: number;
	log: string;
}

export interface AstroProject {
	root: string;
	write(files: Record<string, string>): void;
	/** `flags` are Node's. */
	build(flags?: string[], variables?: Record<string, string>): Promise<Built>;
	clearCache(): void;
}

/** An empty Astro project, which uses this repository's packages and its built `dist`. */
export function astroProject(folder: string, name: string): AstroProject {
	const root = join(folder, name, 'site');
	mkdirSync(join(root, 'node_modules'), { recursive: true });
	symlinkSync(join(REPOSITORY, 'node_modules'), join(root, '../node_modules'), 'junction');
	symlinkSync(REPOSITORY, join(root, 'node_modules/astro-gutenberg'), 'junction');
	return {
		root,
		write(files) {
			for (const [file, text] of Object.entries(files)) {
				mkdirSync(dirname(join(root, file)), { recursive: true });
				writeFileSync(join(root, file), text);
			}
		},
		async build(flags = [], variables = {}) {
			// As in CI, which starts from a checkout with no output in it.
			rmSync(join(root, 'dist'), { recursive: true, force: true });
			const log = openSync(join(root, 'log'), 'w');
			const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', ...variables };
			const seconds = await time(async () => {
				const child = spawn(process.execPath, [...flags, '--import', NOTE_PEAK, ASTRO, 'build'], {
					cwd: root,
					env,
					stdio: ['ignore', log, log],
				});
				const [code] = await once(child, 'close');
				if (code !== 0) throw new Error(`The build failed:\n${readFileSync(join(root, 'log'), 'utf8').slice(-3000)}`);
			});
			closeSync(log);
			return {
				seconds,
				peak: Number(readFileSync(join(root, 'peak'), 'utf8')) * 1024,
				log: readFileSync(join(root, 'log'), 'utf8'),
			};
		},
		clearCache: () => rmSync(join(root, 'node_modules/.astro'), { recursive: true, force: true }),
	};
}

const experimental = (isIncremental: boolean): string => `experimental: { incrementalBuild: ${isIncremental} }`;

/** Our build of an export, with the built-in layout. It leaves out what Astro alone would have no match for. */
export function ourConfig(source: string, isIncremental = false, more: object = {}): Record<string, string> {
	const options = { source, images: false, network: 'none', pages: { redirects: false, search: false }, ...more };
	return {
		'astro.config.mjs': `import gutenberg from 'astro-gutenberg';
export default { ${experimental(isIncremental)}, integrations: [gutenberg(${JSON.stringify(options)})] };`,
	};
}

/** How a row names the peer that `plainConfig` makes. */
export const PLAIN = 'Astro writing the same finished pages';

/** Astro alone, writing the pages that `built` has finished. They and their keys come from one JSON file. */
export function plainConfig(built: AstroProject, isIncremental = false): Record<string, string> {
	const dist = join(built.root, 'dist');
	// A feed is its folder's index too, but no page that Astro writes.
	const isPage = (name: string): boolean => /(?<!\bfeed\/(?:atom\/)?)index\.html$/.test(name);
	const names = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter(isPage);
	const pages = names.map((name) => {
		const html = readFileSync(join(dist, name), 'utf8');
		return {
			params: { path: name.slice(0, -'/index.html'.length) || undefined },
			props: { html },
			cacheKey: hashOf(html),
		};
	});
	return {
		'astro.config.mjs': `export default { ${experimental(isIncremental)} };`,
		'pages.json': JSON.stringify(pages),
		'src/pages/[...path].astro': `---
import { readFileSync } from 'node:fs';
export const getStaticPaths = () =>
	JSON.parse(readFileSync('pages.json', 'utf8')).map((page) => ({ ...page, params: { path: page.params.path } }));
---
<Fragment set:html={Astro.props.html} />`,
	};
}
