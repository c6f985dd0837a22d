import type { Random } from './random.ts';

const SMALL = `the of and to a in is that for it with as on was we you at by this from or but not are have an they
which one all there when more will so if about out up into than then some over after also only`.split(/\s+/);

const LARGE = `time year people way day work place water house garden road market river morning winter summer coast
bread kitchen table window village harbour island mountain forest weather evening journey recipe season project
question answer reason problem method result change record picture story letter library school museum station bridge
make take find keep build start learn bring follow choose measure repair explain remember travel gather compare finish
good new first long little old great early small large quiet careful simple common local northern bright heavy narrow
often always nearly slowly together perhaps usually already instead between through without against during across
timber copper linen barley orchard lantern compass meadow granite ferry workshop neighbour afternoon photograph
temperature ingredient collection experience tradition landscape community equipment difference conversation
architecture maintenance restoration navigation fermentation volunteer festival committee estimate schedule budget
café naïve Zürich São façade jalapeño`.split(/\s+/);

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function word(random: Random): string {
	const list = random.chance(0.45) ? SMALL : LARGE;
	return list[random.skewed(0, list.length - 1)] as string;
}

export const words = (random: Random, least: number, most: number): string =>
	random.several(least, most, () => word(random)).join(' ');

export const title = (random: Random): string => capitalize(words(random, 3, 8));

export const slugOf = (text: string): string =>
	text
		.normalize('NFD')
		.replace(/\p{M}/gu, '')
		.toLowerCase()
		.replace(/[^a-z\d]+/g, '-');
