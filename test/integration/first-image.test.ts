import { expect, test } from 'vitest';
import { placeSegments } from '../../integration/runtime/request-state.ts';

const card = (name: string) => `<li><img src="${name}" loading="eager" fetchpriority="high"></li>`;
const eagerIn = (segments: unknown[]) => segments.join('').match(/\w+(?=" loading="eager")/g);

test("of the items of a theme's list, which are rendered apart and then joined, only the first loads its image at once", () => {
	const segments = placeSegments([`<img src="logo">${card('a')}${card('b')}`, card('c')], {});
	expect(eagerIn(segments)).toEqual(['a']);
	expect(segments.join('')).toContain('<img src="b" loading="lazy"></li><li><img src="c" loading="lazy">');
});
