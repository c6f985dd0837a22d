/** The characters that fill HTML and English, the commonest first. */
const COMMON = ' etaoinsrlhcpd-wmug"<>/fb=.,:ky!v';
/** V8 finds a text of up to this length by its first character, with the processor's vector instructions. */
const PROBE_LENGTH = 6;

const probes = new Map<string, string>();

/** The part of a text from its rarest character on. */
function probeOf(wanted: string): string {
	const ranks = wanted.split('').map((character) => (COMMON + character).indexOf(character));
	const start = ranks.indexOf(Math.max(...ranks));
	return wanted.slice(start, start + PROBE_LENGTH);
}

/** As `includes`, and several times as fast on a whole page that lacks `wanted`. That is a constant, never content. */
export function contains(text: string, wanted: string): boolean {
	let probe = probes.get(wanted);
	if (probe === undefined) {
		probe = probeOf(wanted);
		probes.set(wanted, probe);
	}
	const found = text.indexOf(probe);
	return found >= 0 && text.includes(wanted, found - wanted.length);
}
