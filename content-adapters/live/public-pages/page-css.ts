import { type HtmlElement, parseMarkupElement } from '../../../src/html/html-element.ts';
import { generatedStem, type SourcePageCss, type SourceStylesheet, stableClass } from '../../../src/site/rendering.ts';
import { digest } from '../connection/cache.ts';
import { findWrapper, pairClasses, wrapperByClass } from './content-wrapper.ts';
import { elementsOf } from './elements.ts';
import type { PublicFile } from './fetch.ts';
import type { Stylesheets } from './stylesheets.ts';

interface PageCss {
	pageCss: SourcePageCss;
	sheets: Record<string, SourceStylesheet>;
}

function ancestorsOf(wrapper: HtmlElement, rename: (name: string) => string): string[][] {
	const chain: string[][] = [];
	for (let it: HtmlElement | undefined = wrapper; it?.tag; it = it.parent) {
		const { tag, classes, attributes } = it;
		const names = [...classes.map((name) => `.${rename(name)}`), `#${attributes.id ?? ''}`];
		chain.push([tag, ...names.filter((name) => /^.[\w-]+$/.test(name))]);
	}
	return chain.reverse();
}

/** A filter holds a table of each channel's values, from 0 to 1. */
function duotonesIn(elements: readonly HtmlElement[]): SourcePageCss['duotones'] {
	const filters = elements.filter(
		({ tag, attributes }) => tag === 'filter' && attributes.id?.startsWith('wp-duotone-'),
	);
	const entries = filters.map((filter) => {
		const [red = [], ...others] = filter.descendants.flatMap(({ attributes: { tablevalues } }) =>
			tablevalues ? [tablevalues.trim().split(/\s+/).map(Number)] : [],
		);
		const hex = (value = 1): string => `0${Math.round(value * 255).toString(16)}`.slice(-2);
		const colors = red.map((_, stop) => `#${[red, ...others].map((table) => hex(table[stop])).join('')}`);
		return [filter.attributes.id, colors];
	});
	return Object.fromEntries(entries);
}

/**
 * How a public page styles the content, if it shows it. `contents` are the stable HTML of that page's part of the entry,
 * then the same with each later page of its lists.
 */
export async function readPageCss(
	page: PublicFile,
	entryId: number,
	contents: readonly string[],
	stylesheets: Stylesheets,
): Promise<PageCss | undefined> {
	const elements = elementsOf(page.text);
	const own = contents.map((html) => parseMarkupElement(html).descendants);
	const wrapper = findWrapper(own[0] ?? [], elements) ?? wrapperByClass(elements);
	if (!wrapper) return undefined;
	const names = pairClasses(own, wrapper.descendants);
	for (const name of wrapper.classes) {
		const stem = generatedStem(name);
		if (stem) names.set(name, [stableClass(stem, entryId, 0), ...(names.get(name) ?? [])]);
	}
	const toSelector = (whole: string, name: string): string => {
		const list = names.get(name)?.map((it) => `.${it}`) ?? [whole];
		return list.length > 1 ? `:is(${list})` : String(list);
	};
	// The content brings its own <style> elements with it.
	const outside = elements.filter(({ index }) => index <= wrapper.index || index > wrapper.lastIndex);
	const sheets = (await stylesheets.of(outside, page)).map((sheet) =>
		sheet.url ? sheet : { ...sheet, css: sheet.css.replace(/\.((?:wp|is)-[\w-]+)/g, toSelector) },
	);
	// Some themes put the time in a sheet's URL.
	const keyed = sheets.map((sheet) => [digest([sheet.handle, sheet.url?.split('?', 1), sheet.css]), sheet] as const);
	const rename = (name: string): string => (wrapper.classes.includes(name) && names.get(name)?.[0]) || name;
	const pageCss = {
		sheets: keyed.map(([key]) => key),
		ancestors: ancestorsOf(wrapper, rename),
		duotones: duotonesIn(elements),
	};
	return { pageCss, sheets: Object.fromEntries(keyed) };
}
