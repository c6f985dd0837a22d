import list from 'postcss/lib/list';

export function splitSelectors(selectors: string): string[] {
	return selectors.includes(',') ? list.comma(selectors) : [selectors.trim()];
}

export function mapSelectors(selectors: string, change: (selector: string) => string): string {
	return splitSelectors(selectors).map(change).join(', ');
}

export function appendToSelectors(selectors: string, suffix: string): string {
	return suffix ? mapSelectors(selectors, (selector) => selector + suffix) : selectors;
}

/** Each of `inner` as a descendant of each of `outer`. */
export function scopeSelectors(outer: string, inner: string): string {
	return outer ? mapSelectors(outer, (scope) => mapSelectors(inner, (selector) => `${scope} ${selector}`)) : inner;
}
