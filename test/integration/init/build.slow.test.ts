import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject } from '../../support/astro.ts';
import { EXPORT, init, STARTER_CONFIG } from './run.ts';

it("adds a blog that builds beside a project's own pages", async () => {
	const project = createProject({
		'export.xml': EXPORT,
		'astro.config.mjs': STARTER_CONFIG,
		'src/pages/index.astro': '<h1>Acme</h1>',
	});
	expect((await init(project.root, 'export.xml', '--network', 'none')).code).toBe(0);
	// The project finds the built package through the repository's package.json, which its own would hide.
	rmSync(join(project.root, 'package.json'));
	const { files } = await project.build();
	expect(files['index.html']).toContain('<h1>Acme</h1>');
	expect(files['blog/entry-1/index.html']).toContain('Entry 1');
});
