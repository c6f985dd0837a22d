import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { graphql } from '../../content-adapters/index.ts';
import { many, mockEntry, serve } from '../content-adapters/live/graphql-mock.ts';
import { exampleIn } from '../support/docs.ts';
import { folderWith } from '../support/export.ts';
import { EXPORT } from '../surface/site.ts';
import { changedProject } from './changed-project.ts';

function projectOn(adapter: object, more = '') {
	vi.stubGlobal('testAdapter', adapter);
	onTestFinished(() => void vi.unstubAllGlobals());
	return changedProject(`source: globalThis.testAdapter, ${more}`);
}

describe("an adapter of the user's", () => {
	function ownSite(more?: string) {
		const entry: any = { id: 1, content: 'One', title: 'A' };
		return { entry, ...projectOn({ name: 'own', isLive: true, load: () => ({ entries: [{ ...entry }] }) }, more) };
	}

	test('is loaded whole, and the order of its keys is no change', async () => {
		const { entry, build, changed } = ownSite();
		expect(await changed()).toEqual({ version: 1, code: 0, changed: true, changes: [], lastBuild: null });
		await build();
		delete entry.content;
		entry.content = 'One';
		expect(await changed()).toMatchObject({ code: 1, changed: false, lastBuild: expect.stringMatching(/:\d\dZ$/) });
		entry.content = 'Two';
		expect(await changed()).toMatchObject({ code: 0, changes: ['The content'] });
	});

	test('a split build is as old as its first part, whatever earlier builds left', async () => {
		vi.useFakeTimers({ toFake: ['Date'] });
		onTestFinished(() => void vi.useRealTimers());
		const { entry, build, changed } = ownSite();
		const part = async (number: number, total: number) => {
			vi.advanceTimersByTime(1000);
			await build({ options: { shard: { number, total } } });
		};
		await part(3, 3);
		entry.content = 'Two';
		await part(2, 2);
		entry.content = 'Three';
		await part(1, 2);
		expect((await changed()).code).toBe(0);
		await part(2, 2);
		expect((await changed()).code).toBe(1);
	});

	test('with no network it is an error, unless the flag allows it', async () => {
		const { build, changed } = ownSite("network: 'none'");
		await build();
		expect(await changed()).toMatchObject({ code: 2, error: { hint: 'Add --network source.' } });
		expect((await changed('--network', 'source')).code).toBe(1);
	});
});

test('an export is an error that says what to do', async () => {
	const { changed } = changedProject("source: './export.xml'", { 'export.xml': EXPORT });
	expect(await changed()).toMatchObject({ code: 2, error: { hint: expect.stringContaining('Build on each push') } });
});

test('WPGraphQL with no REST API is asked two queries, which show an edit, a new entry and a renamed term', async () => {
	const entries = many(250);
	const { server } = await serve(entries);
	const { build, changed } = projectOn(graphql({ url: server.origin, retryDelay: 1 }), "network: 'source'");
	await build();
	server.log.length = 0;
	expect((await changed()).code).toBe(1);
	expect(server.log).toHaveLength(2);
	for (const [edit, about] of [
		[() => Object.assign(entries[3], { modifiedGmt: '2025-01-01T00:00:00' }), 'Entries'],
		[() => entries.push(mockEntry(251, { modifiedGmt: '2001-01-01T00:00:00' })), 'Entries'],
		[() => Object.assign(server.terms[2], { name: 'Renamed' }), 'Terms, authors, comments or menus'],
	] as const) {
		edit();
		expect(await changed()).toMatchObject({ code: 0, changes: [about] });
		await build();
	}
});

describe.skipIf(process.platform === 'win32')('the documented workflow', () => {
	const { jobs } = parse(exampleIn('guides/deploy.md', 'yaml'));

	function outputAfter(exitCode: number) {
		const folder = folderWith({ npx: `#!/bin/sh\nexit ${exitCode}`, output: '' });
		chmodSync(join(folder, 'npx'), 0o755);
		const env = { PATH: `${folder}:${process.env.PATH}`, GITHUB_OUTPUT: join(folder, 'output') };
		execFileSync('bash', ['-e', '-c', jobs.check.steps.find(({ id }: any) => id === 'ask').run], { env });
		return readFileSync(env.GITHUB_OUTPUT, 'utf8');
	}

	test('builds after a change, rests without one, and fails on an error', () => {
		expect(jobs.build.if).toContain("needs.check.outputs.changed != 'false'");
		expect([outputAfter(0), outputAfter(1)]).toEqual(['', 'changed=false\n']);
		expect(() => outputAfter(2)).toThrow();
	});
});
