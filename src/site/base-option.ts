import { z } from 'zod';
import { ASSET_FOLDER } from '../cache/assets.ts';
import { decodePercent, toSegment } from './paths.ts';

const segmentsOf = (base: string): string[] =>
	base
		.replace(/^\/|\/$/g, '')
		.split('/')
		.map((it) => decodePercent(it).normalize('NFC'));

function faultOf(base: string): string | undefined {
	if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(base))
		return 'Expected only the path, such as "/blog/". The host belongs in Astro\'s `site`';
	if (base === '' || base === '/') return undefined;
	const segments = segmentsOf(base);
	if (segments.some((it) => /^\.*$/.test(it)))
		return 'Expected a path from the root with no ".", ".." or empty part, such as "/blog/"';
	// Astro reads brackets in a route as its parameters.
	if (segments.some((it) => toSegment(it) !== it || /[[\]]/.test(it)))
		return 'Expected folders\' names, such as "/blog/", with none of \\ ? # % : * " < > | [ ] and no space at an end';
	if (segments.some((it) => /\.html?$/i.test(it))) return 'Expected a folder, such as "/blog/", and not a file';
	return segments[0] === ASSET_FOLDER ? `Expected a path outside /${ASSET_FOLDER}/, such as "/blog/"` : undefined;
}

/** It comes out decoded and with a slash at each end. The root is no base. */
export const baseOption = z.string().transform((base, context) => {
	const message = faultOf(base);
	if (message) context.issues.push({ code: 'custom', message, input: base, continue: true });
	const path = segmentsOf(base).join('/');
	return path ? `/${path}/` : undefined;
});
