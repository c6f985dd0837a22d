import { existsSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createRegistry } from '../../src/blocks/registry.ts';
import { coreBlocks, coreDefinitions } from '../../src/core-blocks/definitions.ts';

const FOLDER = new URL('../../src/core-blocks/', import.meta.url);

it('lists the block of every folder', () => {
	const folders = readdirSync(FOLDER).filter((name) => existsSync(new URL(`${name}/index.ts`, FOLDER)));
	expect(folders.filter((name) => !coreBlocks.has(`core/${name}`))).toEqual(['shared']);
});

it.each(['site', 'files', 'definitions'])('lets nothing in %s set or replace what the passes ask', (source) => {
	const core = { bindable: ['secret'], isReference: true };
	const registry = createRegistry(coreDefinitions(), {
		[source]: [
			{ name: 'core/paragraph', core },
			{ name: 'acme/box', core },
		],
	});
	// WordPress binds only a paragraph's content.
	expect(registry.get('core/paragraph')?.core?.bindable).toEqual(['content']);
	expect(registry.get('acme/box')).toMatchObject({ name: 'acme/box', core: undefined });
});
