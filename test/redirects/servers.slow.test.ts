import { expect, test } from 'vitest';
import { nodeConfig, startBuilt } from '../integration/server-site.ts';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { paragraph } from '../support/content.ts';

const OPTIONS = `source: './content', network: 'none', redirects: { rules: [
	{ from: '/old/', to: '/hello/', status: 302 }, { from: '/offer/', status: 410 },
	{ from: '/shop?item=7', to: '/hello/' }, { from: '/was/*', to: '/:splat' } ] }`;

const project = createProject({
	'astro.config.mjs': astroConfig(OPTIONS, nodeConfig("base: '/blog'")),
	'content/hello.html': paragraph('Hello.'),
	'content/offer.html': paragraph('Offer.'),
});

const EXPECTED = {
	'/old/?a=1': '302 /blog/hello/?a=1',
	'/offer/': '410',
	'/shop?item=7': '301 /blog/hello/',
	'/shop?item=8': '404',
	'/was/caf%C3%A9/': '301 /blog/caf%C3%A9/',
	'/hello/': '200',
};

async function answersOf(origin: string) {
	const answers: Record<string, string> = {};
	for (const path of Object.keys(EXPECTED)) {
		const { status, headers } = await get(`${origin}/blog${path}`, {}, 'manual');
		answers[path] = `${status} ${headers.get('location') ?? ''}`.trim();
	}
	return answers;
}

test("the Node adapter's server answers with real redirects", async () => {
	await project.build();
	expect(await answersOf((await startBuilt(project.root)).origin)).toEqual(EXPECTED);
});

test('so does astro dev', async () => {
	expect(await answersOf((await project.serve('dev')).origin)).toEqual(EXPECTED);
});
