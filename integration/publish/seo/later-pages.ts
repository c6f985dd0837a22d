/** A large site has tens of thousands of later pages, so their heads are made from those of the first two. */
import { editTexts, type PageHead } from '../../../src/site/seo/head.ts';

/** The number in `Page 2 of 9`, which is the first 2 that the first page's text lacks. */
function renumbered(second: string, first: string, number: number): string {
	let same = 0;
	while (same < first.length && first[same] === second[same]) same++;
	const start = second.slice(0, same).replace(/\d+$/, '').length;
	return second.slice(0, start) + second.slice(start).replace(/(?<!\d)2(?!\d)/, String(number));
}

/** `linkOf` gives the address of any page in WordPress, and nothing past the last. */
export function fromSecondPage(
	first: PageHead | undefined,
	second: PageHead,
	number: number,
	linkOf: (number: number) => string | undefined,
): PageHead {
	const texts = new Map<string, string>();
	const pair = (later?: string, earlier = ''): unknown =>
		later && later !== earlier && texts.set(later, renumbered(later, earlier, number));
	pair(second.title, first?.title);
	for (const [name, content] of second.meta) {
		if (/title$|description$/.test(name)) pair(content, first?.meta.find(([other]) => other === name)?.[1]);
	}
	const [from, to = ''] = [linkOf(2), linkOf(number)];
	const head = editTexts(
		second,
		(text) => texts.get(text) ?? (from && text.startsWith(from) ? to + text.slice(from.length) : text),
	);
	return { ...head, prev: second.prev && linkOf(number - 1), next: second.prev && linkOf(number + 1) };
}

/** For a later page that WordPress does not have, as where it shows more entries on each. */
export function fromFirstPage({ title, meta }: PageHead, pageLabel: string): PageHead {
	return {
		title: title && `${title} – ${pageLabel}`,
		meta: meta.filter(([name]) => name !== 'og:url'),
		schema: [],
	};
}
