import { printable } from '../../src/values/printable.ts';
import { changesSinceBuild } from '../publish/last-build.ts';
import { type Command, jsonOutput } from './command.ts';

export const changedCommand: Command = {
	summary: 'Asks WordPress whether anything differs from the last build. Exits with 0 if so, and with 1 if not.',
	flags: {},
	async run({ project, isJson, out }) {
		const { changes, since } = await changesSinceBuild(project);
		const changed = !since || changes.length > 0;
		const time = since?.toISOString().replace(/\.\d+/, '');
		if (isJson) out(jsonOutput({ changed, changes, lastBuild: time ?? null }));
		else if (!since) out('No build of this site is on record, so one is due.');
		else if (changed) out(printable(`Changed since the build of ${time}: ${changes.join(', ')}.`));
		else out(`Nothing has changed since the build of ${time}.`);
		return changed ? 0 : 1;
	},
};
