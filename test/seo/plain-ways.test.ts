import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canonicalUrl } from '../../src/engine/meta-tags.ts';
import { editTexts } from '../../src/site/seo/head.ts';

test('makes a link whole as the URL parser does', () => {
	const origin = 'https://new.example';
	const pieces = fc.constantFrom('/', '/', 'a', 'b-1', '.', '..', '_', 'é', ' ', '?', '#', '\\', '%2e', ':8', '@');
	const link = fc.tuple(fc.constantFrom('', '/', origin, `${origin}/`), fc.array(pieces, { maxLength: 6 }));
	fc.assert(
		fc.property(link, ([start, rest]) => {
			const href = start + rest.join('');
			expect(canonicalUrl(href, { title: '', description: '', href, origin })).toBe(
				URL.parse(href, origin)?.href ?? href,
			);
		}),
		{ seed: 1, numRuns: 2000 },
	);
});

test("edits the texts of JSON as JSON's own reviver does", () => {
	const edit = (text: string) => `${text}!`;
	const awkward = JSON.parse('{"__proto__":{"name":"a"},"list":[["b"],null]}');
	fc.assert(
		fc.property(fc.jsonValue(), (value) => {
			const given = { value, awkward, absent: undefined };
			const revived = JSON.parse(JSON.stringify(given), (_, it) => (typeof it === 'string' ? edit(it) : it));
			expect(JSON.stringify(editTexts(given, edit))).toBe(JSON.stringify(revived));
		}),
		{ seed: 1 },
	);
});
