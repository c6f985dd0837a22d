/** How many letters must be added, dropped or changed to make one text of the other. */
function distance(one: string, other: string): number {
	let row = Array.from({ length: other.length + 1 }, (_, index) => index);
	for (let line = 0; line < one.length; line++) {
		const next = [line + 1];
		for (let index = 0; index < other.length; index++) {
			const [left = 0, above = 0, corner = 0] = [next[index], row[index + 1], row[index]];
			next.push(Math.min(left + 1, above + 1, corner + Number(one[line] !== other[index])));
		}
		row = next;
	}
	return row.at(-1) ?? 0;
}

const lettersOf = (name: string): string =>
	name
		.slice(0, 80)
		.toLowerCase()
		.replace(/[\s_-]/g, '');

/** The name that was most likely meant: one with a few other letters, else one that holds this word or is part of it. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
	const wanted = lettersOf(typed);
	const singular = wanted.replace(/s$/, '');
	let best: string | undefined;
	let least = Math.ceil(wanted.length / 3) + 1;
	for (const name of names) {
		const letters = lettersOf(name);
		const apart = Math.abs(letters.length - wanted.length) < least ? distance(wanted, letters) : least;
		if (apart < least) [best, least] = [name, apart];
	}
	const overlaps = (letters: string): boolean =>
		Math.min(singular.length, letters.length) > 2 && (letters.includes(singular) || wanted.includes(letters));
	return best ?? names.find((name) => overlaps(lettersOf(name)));
}
