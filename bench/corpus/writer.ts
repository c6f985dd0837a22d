import type { Photo, Plan } from './plan.ts';
import type { Random, Weighted } from './random.ts';
import { capitalize, slugOf, word, words } from './words.ts';

const CLAUSES: Weighted<(text: string, writer: Writer) => string> = [
	[700, (text) => text],
	[25, (text, { random }) => `${text} <strong>${words(random, 1, 3)}</strong>`],
	[25, (text, { random }) => `<em>${words(random, 1, 3)}</em> ${text}`],
	[5, (text, { random }) => `${text} <code>${word(random)}()</code>`],
	[20, (text, writer) => `${text} <a href="${writer.postUrl()}">${words(writer.random, 2, 4)}</a>`],
	[20, (text, { random }) => `${text} <a href="${outsideUrl(random)}">${words(random, 1, 4)}</a>`],
	[
		8,
		(text, { random }) =>
			`<a href="${outsideUrl(random)}" target="_blank" rel="noreferrer noopener">${word(random)}</a> ${text}`,
	],
	[60, (text, { random }) => `${random.pick(["it's", "don't", "we've", "you'll", "that's"])} ${text}`],
	[20, (text, { random }) => `${random.pick(['it’s', 'can’t', 'I’m'])} ${text}`],
	[20, (text, { random }) => `${text} "${words(random, 1, 5)}"`],
	[15, (text, { random }) => `${text} ${random.pick(['-', '--', '—', '&amp;'])} ${words(random, 2, 5)}`],
	[15, (text, { random }) => `${text} (${words(random, 2, 5)})`],
	[25, (text, { random }) => `${text} ${random.between(2, 2024)} ${word(random)}`],
	[8, (text, { random }) => `${text}&nbsp;${word(random)}`],
];

const ENDINGS: Weighted<string> = [
	[90, '.'],
	[5, '?'],
	[3, '!'],
	[2, '...'],
];

export const outsideUrl = (random: Random): string =>
	`https://${slugOf(word(random))}.example/${slugOf(words(random, 1, 4))}/`;

/** Makes the text of one record, with links to the site's other records. */
export class Writer {
	readonly plan: Plan;
	readonly random: Random;

	constructor(plan: Plan, random: Random) {
		this.plan = plan;
		this.random = random;
	}

	sentences(least: number, most: number): string {
		const { random } = this;
		const clause = (): string => random.weighted(CLAUSES)(words(random, 4, 10), this);
		const sentence = (): string => capitalize(random.several(1, 3, clause).join(', ')) + random.weighted(ENDINGS);
		return random.several(least, most, sentence).join(' ');
	}

	postUrl(): string {
		return this.plan.post(this.random.between(1, this.plan.posts)).url;
	}

	photo(): Photo {
		return this.plan.photo(this.random.between(1, this.plan.photos));
	}

	videoUrl(): string {
		const letter = (): string => this.random.between(0, 35).toString(36);
		return `https://www.youtube.com/watch?v=${this.random.several(11, 11, letter).join('')}`;
	}
}
