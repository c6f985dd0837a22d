/** A worker thread: it does the jobs that it is sent, and says where in the shared pack their records are. */
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { markVolatile } from '../../src/cache/inputs.ts';
import { messageOf } from '../../src/errors/error.ts';
import { MediaError } from '../../src/optimize/images/fault.ts';
import type { Offer } from '../publish/render-cache.ts';
import { type FromWorker, type Outcome, type Setup, SHARED_READERS, type ToWorker } from './messages.ts';
import { openReplica } from './replica.ts';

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

const opening = openReplica(workerData as Setup, (name) =>
	SHARED_READERS.includes(name) ? (...input: unknown[]) => readInMain(name, input) : undefined,
);
const kept: { offer: Offer; assets: readonly string[] }[] = [];

port.on('message', async (message: ToWorker) => {
	if (message.kind === 'answer') return asked.get(message.id)?.(message.outcome);
	const { open, entries, run } = await opening;
	entries.cache.offer(message.offers);
	// The main thread does a job that fails again, and reports the failure.
	await Promise.allSettled(message.jobs.map(run));
	const records = kept.splice(0);
	// Only this thread knows how to make the images that it has named.
	const { assets } = open.environment;
	const names = new Set(records.flatMap((it) => it.assets));
	await Promise.allSettled([...names].map((name) => assets.ensure(name)));
	post({ kind: 'done', id: message.id, offers: records.map(({ offer }) => offer) });
});

opening.then(
	({ entries }) => {
		entries.cache.onKept = (offer, assets) => kept.push({ offer, assets });
		post({ kind: 'ready' });
	},
	(error: unknown) => post({ kind: 'unfit', reason: messageOf(error) }),
);
