import { GutenbergError } from '../../errors/error.ts';

const KEYWORDS = new Map([
	['odd', '2n+1'],
	['even', '2n'],
]);

/** A test of a place, counted from 1, by CSS's `an+b` notation. */
export function nthTest(formula: number | string): (place: number) => boolean {
	const text = String(formula).replace(/\s/g, '').toLowerCase();
	const match = /^(?:([+-]?)(\d*)n([+-]\d+)?|(\+?\d+))$/.exec(KEYWORDS.get(text) ?? text);
	if (!match) {
		throw new GutenbergError(
			`nthOfType cannot be ${JSON.stringify(formula)}.`,
			"Use a number from 1, 'odd', 'even', or a formula such as '2n+1' or '-n+3'. To count from the end, use position.",
		);
	}
	const [, sign, digits, offset = '0', only] = match;
	const [step, start] = only ? [0, Number(only)] : [Number(`${sign}${digits || 1}`), Number(offset)];
	return (place) => (step === 0 ? place === start : (place - start) % step === 0 && (place - start) / step >= 0);
}
