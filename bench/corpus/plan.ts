import { Random } from './random.ts';
import { slugOf, title, words } from './words.ts';

export const HOME = 'https://blog.example';
export const PATTERNS = 8;

const FIRST_DAY = Date.UTC(2012, 0, 1);
const SPAN = Date.UTC(2025, 0, 1) - FIRST_DAY;
const SHAPES = [
	[2400, 1600],
	[2048, 1536],
	[1920, 1080],
	[1600, 2400],
] as const;

export interface Photo {
	id: number;
	date: string;
	/** Below the uploads folder, with no extension. */
	stem: string;
	width: number;
	height: number;
	alt: string;
}

export interface Stub {
	id: number;
	title: string;
	slug: string;
	date: string;
	url: string;
}

/** What a site holds. Each record is worked out from its number alone, so nothing is kept in memory. */
export class Plan {
	readonly posts: number;
	readonly seed: number;
	readonly photos: number;
	readonly authors = 12;
	readonly categories = 24;
	readonly tags: number;

	constructor(posts: number, seed: number) {
		this.posts = posts;
		this.seed = seed;
		this.photos = Math.max(posts, 20);
		this.tags = Math.ceil(Math.sqrt(posts) * 4);
	}

	/** Numbers start at 1, and a post's id is its number. */
	post(number: number): Stub {
		const text = title(new Random(this.seed, 1, number));
		const slug = `${slugOf(text)}-${number}`;
		const date = dateAt(number / this.posts);
		return { id: number, title: text, slug, date, url: `${HOME}/${monthOf(date)}/${slug}/` };
	}

	photo(number: number): Photo {
		const random = new Random(this.seed, 2, number);
		const [width, height] = random.pick(SHAPES);
		const date = dateAt(number / this.photos);
		const stem = `${monthOf(date)}/${slugOf(words(random, 1, 3))}-${number}`;
		return { id: this.posts + number, date, stem, width, height, alt: random.chance(0.7) ? title(random) : '' };
	}

	patternId(number: number): number {
		return this.posts + this.photos + number;
	}

	term(taxonomy: 'category' | 'post_tag', number: number): { id: number; name: string; slug: string } {
		const id = taxonomy === 'category' ? number : this.categories + number;
		const name = words(new Random(this.seed, 3, id), 1, 2);
		return { id, name, slug: `${slugOf(name)}-${id}` };
	}
}

/** The copy that WordPress makes to fit a square of this side. */
export function scaled({ stem, width, height }: Photo, side: number): { file: string; width: number; height: number } {
	const scale = side / Math.max(width, height);
	const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
	return { file: `${stem}-${size.width}x${size.height}.jpg`, ...size };
}

export const uploadUrl = (file: string): string => `${HOME}/wp-content/uploads/${file}`;

const dateAt = (share: number): string =>
	new Date(FIRST_DAY + SPAN * share).toISOString().slice(0, 19).replace('T', ' ');

const monthOf = (date: string): string => date.slice(0, 7).replace('-', '/');
