import type { Root } from 'hast';
import { eachElement, stringOf } from '../html/nodes.ts';
import { type ComponentHeadings, headingsIn } from './headings.ts';

/** What the built-in layout, comments and their form write around content. */
const OUR_IDS = ['gb-main', 'comments', 'respond'];
/** What themes commonly write around it, and style. */
const THEME_IDS = 'page container wrapper header masthead main content primary secondary sidebar footer colophon'.split(
	' ',
);

/** Gives the ids that an entry has outside a tree, or nothing if the tree's headings are to get none. */
export type OtherIds = () => Iterable<string> | undefined;

/** The slug that Astro's Markdown gives a heading, which is GitHub's. Editors leave no-break spaces where they meant plain ones. */
export function slugOf(text: string): string {
	const words = text.replace(/[ \u00a0]+/g, ' ').trim();
	return words
		.toLowerCase()
		.replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
		.replaceAll(' ', '-');
}

/** Gives each heading that has no id a new one. */
export function addHeadingIds(tree: Root, components: ComponentHeadings, otherIds: OtherIds, isThemed: boolean): void {
	const headings = headingsIn(tree, components);
	const others = headings.some(({ slug }) => !slug) && otherIds();
	if (!others) return;
	const taken = new Set([...OUR_IDS, ...(isThemed ? THEME_IDS : []), ...others, ...headings.map(({ slug }) => slug)]);
	eachElement(tree, (element) => void taken.add(stringOf(element, 'id')));
	const repeats = new Map<string, number>();
	for (const { text, setId } of headings.filter(({ slug }) => !slug)) {
		const slug = slugOf(text) || 'heading';
		let number = repeats.get(slug) ?? 0;
		const numbered = (): string => (number > 0 ? `${slug}-${number}` : slug);
		while (taken.has(numbered())) number++;
		repeats.set(slug, number);
		taken.add(numbered());
		setId(numbered());
	}
}
