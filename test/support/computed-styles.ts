import type { Page } from 'playwright-core';

/** These repeat other properties. */
const DERIVED = /^(?:inline|block)-size|origin$|^(?:border|margin|padding|inset|min|max)-(?:block|inline)/;

/** Every computed style of the elements, and of their generated content, by a name that says which and where it is. */
export function computedStyles(tab: Page, selector: string, ignored = /^--/) {
	return tab
		.locator(selector)
		.evaluateAll((elements, skipped) => {
			const styles: Record<string, string> = {};
			const skip = new RegExp(skipped);
			for (const [index, element] of elements.entries())
				for (const pseudo of ['', '::before', '::after']) {
					const style = getComputedStyle(element, pseudo);
					const names = pseudo && style.content === 'none' ? ['content'] : [...style];
					for (const name of names.filter((it) => !skip.test(it)))
						styles[`${index} ${element.localName}.${element.classList[0] ?? ''}${pseudo} ${name}`] =
							style.getPropertyValue(name);
				}
			return JSON.stringify(styles);
		}, `${DERIVED.source}|${ignored.source}`)
		.then((json): Record<string, string> => JSON.parse(json));
}

/** The first of the styles that differ. */
export function differences(expected: Record<string, string>, actual: Record<string, string>) {
	const names = [...new Set([...Object.keys(expected), ...Object.keys(actual)])];
	const changed = names.filter((name) => expected[name] !== actual[name]);
	return changed.slice(0, 20).map((name) => `${name}: ${expected[name]} became ${actual[name]}`);
}

export const styleOf = (tab: Page, selector: string, ...names: string[]) =>
	tab
		.locator(selector)
		.first()
		.evaluate((it, wanted) => wanted.map((name) => getComputedStyle(it).getPropertyValue(name)), names);
