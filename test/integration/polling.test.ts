import { afterEach, describe, expect, test, vi } from 'vitest';
import { poll } from '../../integration/astro/poll.ts';
import { isSameSource } from '../../integration/publish/loaded-source.ts';

describe('polling', () => {
	afterEach(() => vi.useRealTimers());

	async function syncsIn(seconds: number, { takes = 0, hasFailed = false, isWanted = true }) {
		vi.useFakeTimers();
		let count = 0;
		const sync = async () => {
			count++;
			await new Promise((resolve) => setTimeout(resolve, takes * 1000));
			return { hasFailed };
		};
		const stop = poll(sync, () => isWanted);
		await vi.advanceTimersByTimeAsync(seconds * 1000);
		stop();
		await vi.advanceTimersByTimeAsync(1_000_000);
		return count;
	}

	test('asks a quick host every five seconds', async () => expect(await syncsIn(61, {})).toBe(12));
	test('leaves a slow host idle most of the time', async () => expect(await syncsIn(61, { takes: 4 })).toBe(3));
	test('backs off from a failing one', async () => expect(await syncsIn(61, { hasFailed: true })).toBe(3));
	test('asks nothing while nobody looks', async () => expect(await syncsIn(61, { isWanted: false })).toBe(0));
});

test('a source is the same whatever the order of its keys, and differs by any record', () => {
	const site = { entries: [{ id: 1, content: 'a', title: undefined }], terms: [] };
	expect(isSameSource(site, { terms: [], entries: [{ content: 'a', id: 1 }] })).toBe(true);
	expect(isSameSource(site, { ...site, entries: [{ id: 1, content: 'b' }] })).toBe(false);
	expect(isSameSource(site, { ...site, entries: [] })).toBe(false);
	expect(isSameSource(site, { ...site, settings: { title: 'New' } })).toBe(false);
});
