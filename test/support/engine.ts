import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { z } from 'zod';
import { createAssets } from '../../src/cache/assets.ts';
import { Inputs } from '../../src/cache/inputs.ts';
import { compile, createEngine } from '../../src/engine/engine.ts';
import { loadRegistry } from '../../src/engine/load-registry.ts';
import { engineOptions } from '../../src/engine/options.ts';
import type { Diagnostic } from '../../src/errors/diagnostic.ts';
import { tagsToHtml } from '../../src/html/head.ts';
import type { Segment } from '../../src/render/segments.ts';
import { createSite } from '../../src/site/create-site.ts';
import type { Environment } from '../../src/site/environment.ts';
import type { ListPage } from '../../src/site/request.ts';
import { entryRequest, markupRequest } from '../../src/site/request.ts';
import type { SourceSite } from '../../src/site/source.ts';

const folders: string[] = [];
process.on('exit', () => {
	for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function temporaryFolder() {
	const folder = mkdtempSync(join(tmpdir(), 'gutenberg-test-'));
	folders.push(folder);
	return folder;
}

/** Segments as one string, with each component as `<x-component name>`. */
export function segmentsToHtml(segments: Segment[]): string {
	return segments
		.map((it) =>
			typeof it === 'string' ? it : `<x-component name="${it.component}">${segmentsToHtml(it.children)}</x-component>`,
		)
		.join('');
}

/** The engine without Astro, on a site given as data. It reaches no network unless `environment` says so. */
export async function testEngine(
	source: Partial<SourceSite> = {},
	input: z.input<typeof engineOptions> = {},
	overrides: Partial<Environment> = {},
) {
	const options = engineOptions.parse(input);
	const diagnostics: Diagnostic[] = [];
	const report = (diagnostic: Diagnostic) => void diagnostics.push(diagnostic);
	const settings = { home: 'https://blog.example', ...source.settings };
	const site = createSite({ entries: [], ...source, settings }, options, report);
	const cacheDir = overrides.cacheDir ?? temporaryFolder();
	const environment: Environment = {
		root: cacheDir,
		cacheDir,
		network: 'none',
		isDev: false,
		hasSearch: false,
		site,
		assets: createAssets(join(cacheDir, 'assets'), '/'),
		inputs: new Inputs(),
		href: (path) => encodeURI(path),
		isOwnPath: () => false,
		isAllowedImage: () => false,
		report,
		...overrides,
	};
	const registry = await loadRegistry(options, environment.root, source.blockTypes);
	const engine = await createEngine(environment, options, registry, source.theme);

	/** Compiles markup, on the page of the entry with this id if one is given. */
	async function render(markup: string, id?: number, list?: ListPage) {
		const post = id === undefined ? undefined : site.post(id);
		const compiled = await compile(engine, markup, post ? entryRequest(site, post, 1, list) : markupRequest(site));
		return {
			...compiled,
			head: tagsToHtml(compiled.head),
			foot: tagsToHtml(compiled.foot),
			html: segmentsToHtml(compiled.segments),
		};
	}
	return {
		engine,
		environment,
		site,
		diagnostics,
		render,
		renderEntry: (id: number, listPage?: ListPage) => render(site.content(id), id, listPage),
		readAsset: async (name: string) => readFileSync((await environment.assets.ensure(name))!),
	};
}
