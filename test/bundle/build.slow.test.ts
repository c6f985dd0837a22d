import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeCorpus } from '../../bench/corpus.ts';
import { notingModules, takeModules } from '../../bench/loaded-modules.ts';
import { astroConfig, createProject } from '../support/astro.ts';
import { sortModules, UNUSED_PACKAGES, UNUSED_SOURCES } from './loaded.ts';

async function loadedBy(project: ReturnType<typeof createProject>) {
	const log = join(project.root, 'modules');
	await project.build({ NODE_OPTIONS: notingModules(log).join(' ') });
	return takeModules(log);
}

it('builds an export, cold and warm, from few of our files and without the code for other sites', async () => {
	const project = createProject({
		'astro.config.mjs': astroConfig("source: './export.xml', images: false, network: 'none', pages: { search: false }"),
	});
	await writeCorpus(join(project.root, 'export.xml'), { posts: 5 });
	const astros = new Set(await loadedBy(createProject({ 'src/pages/index.astro': '<p>Astro alone</p>' })));
	for (const build of ['cold', 'warm']) {
		const added = (await loadedBy(project)).filter((url) => !astros.has(url));
		const { files, sources, packages } = sortModules(added);
		expect(sources, build).toContain('src/engine/engine.ts');
		expect(sources.filter((it) => UNUSED_SOURCES.test(it))).toEqual([]);
		expect(packages.filter((it) => UNUSED_PACKAGES.test(it))).toEqual([]);
		expect(files.length, build).toBeLessThanOrEqual(20);
		expect(added.length, build).toBeLessThanOrEqual(200);
	}
});
