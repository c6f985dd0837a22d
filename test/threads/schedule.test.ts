import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Batch, type Crew, Schedule } from '../../integration/publish/schedule.ts';

const jobs = (count: number) => Array.from({ length: count }, (_, index) => index);

function crew() {
	const it = {
		isAtWork: true,
		isDismissed: false,
		take: undefined as unknown as (count: number) => Batch | undefined,
		consider() {},
		handed: () => undefined,
		takeFrom: ((take) => Object.assign(it, { take })) as Crew['takeFrom'],
		dismiss: async () => void Object.assign(it, { isDismissed: true }),
	};
	return it;
}

test('the main thread stays a few jobs ahead of the page that is wanted', async () => {
	const ran: unknown[] = [];
	const schedule = new Schedule(
		jobs(100),
		async (job) => ran.push(job),
		undefined,
		() => {},
	);
	expect(ran).toEqual([]);
	await schedule.reach(0);
	await turn();
	const started = ran.length;
	expect(started).toBeLessThan(40);
	await schedule.finish();
	expect(ran).toEqual(jobs(100));
});

test('it does later jobs while another thread has the one that is wanted', async () => {
	const [ran, others] = [[] as unknown[], crew()];
	const schedule = new Schedule(
		jobs(50),
		async (job) => ran.push(job),
		others,
		() => {},
	);
	const batch = others.take(10)!;
	let isReached = false;
	const reached = schedule.reach(0).then(() => {
		isReached = true;
	});
	await expect.poll(() => ran.length).toBe(40);
	expect([isReached, ran[0]]).toEqual([false, 10]);
	batch.end();
	await reached;
});

test('whatever other threads take and whenever they end, each job is done once here by the end', async () => {
	await fc.assert(
		fc.asyncProperty(fc.array(fc.tuple(fc.nat(20), fc.nat(3)), { maxLength: 8 }), async (steps) => {
			const [ran, others] = [[] as number[], crew()];
			const schedule = new Schedule(
				jobs(80),
				async (job) => ran.push(job as number),
				others,
				() => {},
			);
			for (const [index, [count, turns]] of steps.entries()) {
				const batch = others.take(count);
				void (async () => {
					for (let done = 0; done < turns; done++) await turn();
					batch?.end();
				})();
				await schedule.reach(index * 5);
			}
			await schedule.finish();
			expect([ran.sort((a, b) => a - b), others.isDismissed]).toEqual([jobs(80), true]);
		}),
		{ numRuns: 50 },
	);
});

test('a failure ends the work, the other threads too, and reaches whoever waits', async () => {
	const [ran, others] = [[] as unknown[], crew()];
	const run = async (job: unknown) => {
		if (ran.push(job) === 3) throw new Error('Broken.');
	};
	const schedule = new Schedule(jobs(1000), run, others, () => {});
	await expect(schedule.finish()).rejects.toThrow('Broken.');
	expect([ran.length < 40, others.isDismissed, others.take(5)]).toEqual([true, true, undefined]);
	await expect(schedule.reach(0)).rejects.toThrow('Broken.');
});
