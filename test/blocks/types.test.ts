import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { generateBlockTypes } from '../../src/block-api/generate-types.ts';
import { createRegistry } from '../../src/blocks/registry.ts';
import { coreDefinitions } from '../../src/core-blocks/definitions.ts';
import { temporaryFolder } from '../support/engine.ts';
import config from './types/definitions.ts';

it('generates types that accept right uses of blocks, and refuse wrong ones', () => {
	const [root, folder] = [resolve(import.meta.dirname, '../..'), temporaryFolder()];
	const registry = createRegistry(coreDefinitions(), {
		definitions: config.blocks,
		site: [{ name: 'acme/odd', attributes: { 'a"\n*/': {} } }],
	});
	const types = join(import.meta.dirname, 'types');
	writeFileSync(join(folder, 'blocks.d.ts'), generateBlockTypes(registry, [join(types, 'definitions.ts')]));
	const compilerOptions = {
		noEmit: true,
		declaration: false,
		rootDir: '/',
		typeRoots: [join(root, 'node_modules/@types')],
		paths: { 'astro-gutenberg/blocks': [join(root, 'src/block-api/index.ts')] },
	};
	const project = {
		extends: join(root, 'tsconfig.json'),
		compilerOptions,
		include: ['blocks.d.ts', types, join(root, 'src/**/*.d.ts')],
	};
	writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));

	const tsc = join(root, 'node_modules/typescript-native/bin/tsc');
	const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
	expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
