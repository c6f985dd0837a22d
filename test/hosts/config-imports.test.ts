import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { configImports } from '../../integration/server/function/config-imports.ts';
import { writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';

test('a function gets the files that the configuration imports or names, but none of credentials', () => {
	const root = temporaryFolder();
	writeFiles(root, {
		'gutenberg.config.ts': `import './read.env'; load('./.env.local', './keys/.env', './live.env', './prices.json');`,
		...{ 'read.env.ts': '', '.env.local': 'A=1', 'keys/.env': 'A=1', 'live.env': 'A=1', 'prices.json': '{}' },
	});
	const { files } = configImports(join(root, 'gutenberg.config.ts'));
	expect([...files].map((it) => relative(root, it))).toEqual(['gutenberg.config.ts', 'read.env.ts', 'prices.json']);
});
