import { expect, test } from 'vitest';
import { withCachedStart } from '../../integration/publish/cached-start.ts';
import { Session } from '../../integration/publish/session.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { temporaryFolder } from '../support/engine.ts';
import { testProject } from '../support/project.ts';

const SITE = { entries: [{ id: 1, slug: 'one', content: 'One' }] };
const DOWN = new GutenbergError('request-failed', 'It is down.', 'Wait.');

function sessionOn(site: { online(): unknown; hasCache?: boolean }, patience?: number) {
	const cached = () =>
		site.hasCache === false ? Promise.reject(new GutenbergError('network-off', 'No cache.', '')) : SITE;
	const adapter = {
		name: 'cms',
		isLive: true,
		load: ({ network }: any) => (network === 'none' ? cached() : site.online()),
	};
	const session = new Session(
		{ ...testProject(temporaryFolder(), SITE, {}), adapter: (): any => adapter },
		withCachedStart(patience),
	);
	const state = async () => {
		const { report, environment } = (await session.current()).open;
		return { warnings: report.warnings().map(({ message }) => message), network: environment.network };
	};
	return { session, state };
}

test('the cache stands in with the cause, asks the site for nothing more, and gives way to the same content', async () => {
	const site = { online: (): unknown => Promise.reject(DOWN) };
	const { session, state } = sessionOn(site);
	expect(await state()).toEqual({
		warnings: [expect.stringMatching(/cached copy of cms.*It is down/)],
		network: 'none',
	});
	await expect(session.sync()).rejects.toBe(DOWN);
	site.online = () => SITE;
	expect(await session.sync()).toBe(true);
	expect(await state()).toEqual({ warnings: [], network: 'all' });
});

test('a silent site does not hold the start up, and its one sync is still used', async () => {
	const { promise, resolve } = Promise.withResolvers();
	let syncs = 0;
	const { session, state } = sessionOn({ online: () => syncs++ || promise }, 1);
	expect((await state()).warnings).toEqual([expect.stringContaining('has not ended')]);
	const syncing = session.sync();
	setTimeout(resolve, 0, SITE);
	expect([await syncing, syncs]).toEqual([true, 1]);
});

test("with no cache, the error is the site's, and a fault of the code is never hidden", async () => {
	await expect(sessionOn({ online: () => Promise.reject(DOWN), hasCache: false }).state()).rejects.toBe(DOWN);
	await expect(sessionOn({ online: () => Promise.reject(new TypeError('Bug')) }).state()).rejects.toThrow('Bug');
});
