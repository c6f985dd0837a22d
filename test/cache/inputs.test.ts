import { expect, test } from 'vitest';
import { Inputs, markVolatile } from '../../src/cache/inputs.ts';

/** One build's readers, over these answers by their arguments as JSON. */
function build(answers: Record<string, unknown>) {
	const inputs = new Inputs();
	const answer = (...input: unknown[]) => answers[JSON.stringify(input)];
	return {
		inputs,
		read: inputs.track('read', answer),
		fetch: inputs.track('fetch', async (...input: unknown[]) => answer(...input)),
	};
}

const long = 'é→'.repeat(200);
const answers = { '[1]': long, '["1"]': { long }, '[2,null,3]': 0, '["url"]': null };

async function reading() {
	const { inputs, read, fetch } = build(answers);
	const { reading } = await inputs.record(async () => [
		read(1),
		await fetch('url'),
		read('1'),
		read(2, undefined, 3),
		read(9),
	]);
	return JSON.parse(JSON.stringify(reading?.other));
}

test('a reading is current while what it read is the same', async () => {
	expect(await build({ ...answers, '[8]': 'unread' }).inputs.isCurrent(await reading())).toBe(true);
});

test.each([{ '[1]': `${long}.` }, { '["1"]': {} }, { '[2,null,3]': '0' }, { '["url"]': undefined }, { '[9]': '' }])(
	'a reading is outdated by a changed answer (%#)',
	async (change) => {
		expect(await build({ ...answers, ...change }).inputs.isCurrent(await reading())).toBe(false);
	},
);

test('a reading of a reader that is gone is outdated', async () => {
	expect(await new Inputs().isCurrent(await reading())).toBe(false);
});

test('volatile work has no reading', async () => {
	expect(await new Inputs().record(async () => markVolatile())).toEqual({ result: undefined });
});
