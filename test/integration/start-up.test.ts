import { describe, expect, test } from 'vitest';
import { writeIslands } from '../../integration/astro/islands.ts';
import { checkPreview } from '../../integration/astro/preview-set-up.ts';
import { loadEnv } from '../../integration/options/env.ts';
import { loadOptions } from '../../integration/options/load.ts';
import { parseOptions } from '../../integration/options/schema.ts';
import { writeFiles } from '../support/astro.ts';
import { temporaryFolder } from '../support/engine.ts';

async function failureOf(work: () => unknown) {
	try {
		await work();
	} catch (error: any) {
		return `${error.message}\nHint: ${error.hint}`;
	}
	throw new Error('It did not fail.');
}

function folderWith(files: Record<string, string | Uint8Array>) {
	const root = temporaryFolder();
	writeFiles(root, files);
	return root;
}

describe('a wrong option is named, with its value and the fix', () => {
	test.each([
		[{}, /`source` is missing.*Hint: Name your content/s],
		[{ source: 'a', netwrok: 'none' }, /`netwrok` is no option\. Did you mean `network`\?/],
		[{ source: 'a', network: 'off' }, /`network` is "off"\. Expected "all" or "source" or "none"/],
		[{ source: 'a', pages: { feed: 3 } }, /`pages\.feed` is 3\. Expected a boolean or a string/],
		[{ source: 'a', settings: { timeZone: 'Mars' } }, /`settings\.timeZone` is "Mars"\. Expected a time zone/],
		[{ source: 'a', shard: '9/8' }, /`shard` is "9\/8"\. Expected a part from 1/],
	])('%j', async (options, expected) => {
		expect(await failureOf(() => parseOptions(options))).toMatch(expected);
	});

	test('an option given both inline and in the file', async () => {
		const root = folderWith({ 'gutenberg.config.ts': "export default { source: 'a' }" });
		expect(await failureOf(() => loadOptions(root, { source: 'b' }))).toMatch(
			/`source` is set both in astro\.config and in gutenberg\.config\.ts/,
		);
	});
});

describe('previews that cannot work', () => {
	const check = (hasAdapter: boolean, inline: object, secret?: string) => {
		const warnings: string[] = [];
		const project: any = { env: { WORDPRESS_PREVIEW_SECRET: secret } };
		checkPreview(project, { command: 'build', hasAdapter, inline }, { warn: (it: string) => warnings.push(it) } as any);
		return warnings.join();
	};

	test('have no adapter', async () => {
		expect(await failureOf(() => check(false, {}))).toMatch(/`preview` needs a server.*astro add node/s);
	});

	test('need functions that are inline', async () => {
		expect(await failureOf(() => check(true, { rehypePlugins: [() => {}] }))).toMatch(
			/`rehypePlugins`.*gutenberg\.config\.ts/s,
		);
	});

	test('have no secret, or a short one, which the server may yet be given', () => {
		expect(check(true, {})).toMatch(/WORDPRESS_PREVIEW_SECRET, which is not set/);
		expect(check(true, {}, 'short')).toMatch(/shorter than 32/);
		expect(check(true, {}, 'x'.repeat(32))).toBe('');
	});
});

describe('a component that cannot work', () => {
	const root = folderWith({ 'Box.tsx': '', 'Box.astro': '', 'Card.vue': '' });
	const islands = (block: object, integrations: string[] = []) =>
		failureOf(() =>
			writeIslands(parseOptions({ source: 'a', blocks: [{ name: 'acme/box', ...block }] }), {
				root,
				folder: root,
				integrations,
				hasAdapter: false,
			}),
		);

	test('is a server island in a project with no adapter', async () => {
		expect(await islands({ component: './Box.astro', server: 'defer' })).toMatch(
			/acme\/box.*no adapter.*astro add node/s,
		);
	});

	test('is missing', async () => {
		expect(await islands({ component: './Gone.tsx' })).toMatch(
			/acme\/box, "\.\/Gone\.tsx", does not exist.*from the project's root/s,
		);
		expect(await islands({ component: './Card' })).toContain('Add its extension: "./Card.vue"');
	});

	test('has no framework', async () => {
		expect(await islands({ component: './Card.vue', client: 'load' }, ['@astrojs/react'])).toMatch(
			/needs a UI framework.*npx astro add vue/s,
		);
	});

	test('is an Astro component with a client directive', async () => {
		expect(await islands({ component: './Box.astro', client: 'load' })).toContain('cannot take `client`');
	});

	test('is client-only among several frameworks', async () => {
		expect(await islands({ component: './Box.tsx', client: 'only' }, ['@astrojs/react', '@astrojs/preact'])).toContain(
			"{ only: 'react' }",
		);
	});
});

test('a .env file reads the same however it was saved', () => {
	const text = 'GUTENBERG_TEST_USER=editor\r\nGUTENBERG_TEST_PASSWORD="abcd efgh"\r\n';
	for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
		expect(loadEnv(folderWith({ '.env': bytes }), 'production')).toMatchObject({
			GUTENBERG_TEST_USER: 'editor',
			GUTENBERG_TEST_PASSWORD: 'abcd efgh',
		});
	}
});
