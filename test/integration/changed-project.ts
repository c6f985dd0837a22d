import { main } from '../../integration/cli/main.ts';
import { withProject } from '../../integration/cli/project.ts';
import { BuildReading } from '../../integration/publish/last-build.ts';
import { folderWith } from '../support/export.ts';

/** A project with these options, whose builds do all that bears on `changed`, but with no Astro. */
export function changedProject(options: string, files: Record<string, string> = {}) {
	const cwd = folderWith({ 'gutenberg.config.ts': `export default { ${options} };`, ...files });
	const wanted = { sources: [], root: undefined, network: undefined, needsNoSource: false };
	return {
		cwd,
		/** `meanwhile` runs after the sync, and before the build ends. */
		build: ({ meanwhile = async () => {}, options = {} } = {}) =>
			withProject(wanted, { cwd, out() {}, err() {} }, async (own) => {
				const project = { ...own, options: { ...own.options, ...options } };
				const reading = new BuildReading();
				await reading.load(project);
				await meanwhile();
				reading.save(project);
			}),
		async changed(...flags: string[]) {
			let out = '';
			const code = await main(['changed', '--json', ...flags], { cwd, out: (text) => (out += text), err() {} });
			return { code, ...JSON.parse(out) };
		},
	};
}
