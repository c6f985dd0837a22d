/** A worker thread: it does the jobs that it is sent, and says where their records and finished pages are. */
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { uploadOf } from '../../src/cache/assets.ts';
import { markVolatile } from '../../src/cache/inputs.ts';
import type { Place } from '../../src/cache/pack.ts';
import { messageOf } from '../../src/errors/error.ts';
import { MediaError } from '../../src/optimize/images/fault.ts';
import type { Offer } from '../publish/render-cache.ts';
import { Handover } from './handover.ts';
import { type FromWorker, type Outcome, type Setup, SHARED_READERS, type ToWorker } from './messages.ts';
import { openReplica, type Replica } from './replica.ts';

const port = parentPort as MessagePort;
const post = (message: FromWorker): void => port.postMessage(message);
const asked = new Map<number, (outcome: Outcome) => void>();
let questions = 0;

async function readInMain(reader: string, input: unknown[]): Promise<unknown> {
	const id = questions++;
	post({ kind: 'read', id, reader, input });
	const outcome = await new Promise<Outcome>((resolve) => asked.set(id, resolve));
	asked.delete(id);
	if ('value' in outcome) return outcome.value;
	if ('fault' in outcome) throw new MediaError(outcome.fault, outcome.message);
	markVolatile();
	throw new Error(`The main thread could not read ${reader}.`);
}

const setup = workerData as Setup;
const opening = openReplica(setup, (name) =>
	SHARED_READERS.includes(name) ? (...input: unknown[]) => readInMain(name, input) : undefined,
);
const kept: { offer: Offer; assets: readonly string[] }[] = [];
const made = new Set<string>();
let handover: Handover | undefined;
let finishing: Promise<unknown> = Promise.resolve();

/** Only this thread knows how to make the images that it has named. Says whether they are all there. */
async function makeAssets({ open }: Replica, names: readonly string[]): Promise<boolean> {
	const make = async (name: string): Promise<unknown> =>
		(uploadOf(name) ?? (await open.environment.assets.ensure(name))) && made.add(name);
	await Promise.allSettled(names.filter((name) => !made.has(name)).map(make));
	return names.every((name) => made.has(name));
}

/** A page that fails here is left to the main thread, which reports the failure. */
async function finishPages(replica: Replica, routes: readonly string[]): Promise<[string, Place][]> {
	const pages: [string, Place][] = [];
	for (const route of routes) {
		try {
			const handed = await replica.finish(route);
			if (handover && handed && (await makeAssets(replica, handed.assets))) pages.push([route, handover.write(handed)]);
		} catch {}
	}
	return pages;
}

port.on('message', async (message: ToWorker) => {
	if (message.kind === 'answer') return asked.get(message.id)?.(message.outcome);
	const { id, jobs, offers } = message;
	const replica = await opening;
	replica.entries.cache.offer(offers);
	// The main thread does a job that fails again, and reports the failure.
	const outcomes = await Promise.allSettled(jobs.map(replica.run));
	const records = kept.splice(0);
	await makeAssets(replica, [...new Set(records.flatMap((it) => it.assets))]);
	const routes = jobs.filter(
		(job, at): job is string => typeof job === 'string' && outcomes[at]?.status === 'fulfilled',
	);
	const pages = finishing.then(() => finishPages(replica, handover ? routes : []));
	finishing = pages;
	post({ kind: 'done', id, offers: records.map(({ offer }) => offer), pages: await pages });
});

opening.then(
	({ open, entries }) => {
		handover = setup.handover && new Handover(open.project.cacheDir, setup.handover);
		entries.cache.onKept = (offer, assets) => kept.push({ offer, assets });
		post({ kind: 'ready' });
	},
	(error: unknown) => post({ kind: 'unfit', reason: messageOf(error) }),
);
