import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areUsualTags, HEAD_TAGS } from '../../src/extensions/head-tags.ts';

test('passes without the schema only what the schema passes unchanged', () => {
	const mostly = (usual: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: usual, weight: 12 }, fc.anything());
	const name = mostly(fc.constantFrom('name', 'content', 'data-x')).map(
		(it) => JSON.stringify(it)?.replaceAll('"', '') ?? '',
	);
	const fields = {
		tag: mostly(fc.constantFrom('meta', 'link', 'script', 'style')),
		attributes: mostly(fc.dictionary(name, mostly(fc.string()), { maxKeys: 3 })),
		content: mostly(fc.string()),
		key: mostly(fc.string()),
	};
	const tag = fc.oneof(
		{ arbitrary: fc.record(fields, { requiredKeys: ['tag'] }), weight: 12 },
		fc.record({ ...fields, more: fc.string() }),
	);
	let passed = 0;
	fc.assert(
		fc.property(mostly(fc.array(mostly(tag), { minLength: 1, maxLength: 3 })), (result) => {
			if (!areUsualTags(result)) return;
			passed++;
			expect(HEAD_TAGS.parse(result)).toEqual(result.map((it) => ({ ...it, attributes: { ...it.attributes } })));
		}),
		{ seed: 1, numRuns: 1000 },
	);
	expect(passed).toBeGreaterThan(200);
	expect(areUsualTags(new Array(1))).toBe(false);
});
