/** What the source was like in the last build that succeeded. A sync's cache cannot tell: `astro dev` and failed builds write it too. */

import { openRecords } from '../../src/cache/store.ts';
import { describeWarning } from '../../src/errors/docs.ts';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { hashOfRecords } from '../../src/values/hash.ts';
import { type LoadedSource, loadSource } from './loaded-source.ts';
import type { Project } from './project.ts';

interface Reading {
	/** The adapter's name. */
	source: string;
	/** When the build began to read it. */
	time: number;
	pulse?: unknown;
	/** For an adapter of the user's, which can only load the whole site. */
	digest?: string;
}

export interface Changes {
	/** What differs, by name. */
	changes: string[];
	/** When the build that it was compared with read the source, if there is one. */
	since?: Date;
}

/** The record that says how many parts the last build had. Each part has a record of its own. */
const PARTS = 'parts';

const digestOf = ({ entries, ...rest }: SourceSite): string => hashOfRecords([rest, ...entries], 24);

/** Loads the source for a build, and remembers it once that has succeeded. */
export class BuildReading {
	#reading: Reading | undefined;

	readonly load = async (project: Project): Promise<LoadedSource> => {
		const { name, isLive, changesSince } = project.adapter();
		const reading: Reading = { source: name, time: Date.now() };
		const loaded = await loadSource(project, changesSince && ((pulse) => Object.assign(reading, { pulse })));
		if (isLive && !changesSince) reading.digest = digestOf(loaded.source);
		this.#reading = isLive ? reading : undefined;
		return loaded;
	};

	save({ cacheDir, options, info }: Project): void {
		if (!this.#reading) return;
		const { number = 1, total: count = 1 } = options.shard ?? {};
		try {
			openRecords<Reading>(cacheDir, 'lastBuild').set(`${number}/${count}`, this.#reading);
			openRecords<number>(cacheDir, 'lastBuild').set(PARTS, count);
		} catch (error) {
			const message = `\`astro-gutenberg changed\` will not know of this build: ${messageOf(error)}`;
			info(describeWarning({ code: 'cache-not-written', message }));
		}
	}
}

/** Of a split build, that of the part which began first. */
function lastReading({ cacheDir }: Project): Reading | undefined {
	const count = openRecords<number>(cacheDir, 'lastBuild').get(PARTS) ?? 0;
	const records = openRecords<Reading>(cacheDir, 'lastBuild');
	const parts = Array.from({ length: count }, (_, index) => records.get(`${index + 1}/${count}`) ?? []).flat();
	return parts.sort((one, other) => one.time - other.time)[0];
}

export async function changesSinceBuild(project: Project): Promise<Changes> {
	const adapter = project.adapter();
	const { network } = project.options;
	if (!adapter.isLive) {
		throw new GutenbergError(
			'needs-live-site',
			`The source, ${adapter.name}, is not a live site, so \`changed\` cannot tell whether it has changed.`,
			'It changes only when its files do. Build on each push.',
		);
	}
	if (network === 'none') {
		throw new GutenbergError(
			'network-off',
			"WordPress cannot be asked what has changed, because `network` is 'none'.",
			'Add --network source.',
		);
	}
	const last = lastReading(project);
	// A build with no network has read only the cache.
	if (last?.source !== adapter.name || !(adapter.changesSince ? last.pulse : last.digest)) return { changes: [] };
	const since = new Date(last.time);
	if (adapter.changesSince)
		return { since, changes: await adapter.changesSince(last.pulse, { network, env: project.env }) };
	return { since, changes: digestOf((await loadSource(project)).source) === last.digest ? [] : ['The content'] };
}
