// What a build costs whatever the site's size: loading the package, and a build of a few posts. Each time is
// the median of three. The manual gives the warm build, beside Astro alone writing the same finished pages.
import { join } from 'node:path';
import { type AstroProject, astroProject, ourConfig, PLAIN, plainConfig } from '../astro-project.ts';
import { writeCorpus } from '../corpus.ts';
import { notingModules, runModule, takeModules } from '../loaded-modules.ts';
import { type Bench, medians, type Row, seconds } from '../measure.ts';

const POSTS = 10;

/** A row of times and a row of modules. The hook that counts slows Node, so they come from different runs. */
function rowsOf(measure: string, beside: string, times: number[], counts: number[]): Row[] {
	const row = (name: string, [ours = 0, theirs = 0]: number[], show: (value: number) => string, more: string): Row => {
		const ratio = `${(ours / theirs).toFixed(2)} times as ${more}`;
		return { measure: name, ours: show(ours), beside, theirs: show(theirs), ratio, target: '' };
	};
	return [row(measure, times, seconds, 'long'), row('The modules that it loads', counts, String, 'many')];
}

export default async function ({ folder }: Bench): Promise<Row[]> {
	const [source, log] = [join(folder, 'corpus.xml'), join(folder, 'modules')];
	const [ours, plain] = [astroProject(folder, 'ours'), astroProject(folder, 'plain')];
	await writeCorpus(source, { posts: POSTS });
	ours.write(ourConfig(source));

	const packages = ['astro-gutenberg', 'astro'];
	const timeImport = (name: string): number =>
		Number(
			runModule(
				`const start = performance.now(); await import('${name}'); console.log((performance.now() - start) / 1000);`,
				ours.root,
			),
		);
	const importTimes = await medians(async () => packages.map(timeImport));
	const importCounts = packages.map((name) => {
		runModule(`import '${name}';`, ours.root, notingModules(log));
		return takeModules(log).length;
	});

	/** Of a cold build, a warm one, and Astro's. */
	async function builds(measure: (project: AstroProject) => Promise<number>): Promise<number[]> {
		ours.clearCache();
		const both = [await measure(ours), await measure(ours)];
		plain.write(plainConfig(ours));
		return [...both, await measure(plain)];
	}
	const [coldCount = 0, warmCount = 0, theirCount = 0] = await builds(async (project) => {
		await project.build(notingModules(log));
		return takeModules(log).length;
	});
	const [cold = 0, warm = 0, theirs = 0] = await medians(() => builds(async (it) => (await it.build()).seconds));
	return [
		...rowsOf("import('astro-gutenberg')", "import('astro')", importTimes, importCounts),
		...rowsOf(`Cold build of ${POSTS} posts`, PLAIN, [cold, theirs], [coldCount, theirCount]),
		...rowsOf('The same, warm', PLAIN, [warm, theirs], [warmCount, theirCount]),
	];
}
