export interface SrcsetItem {
	url: string;
	/** Such as `300w` or `2x`, or empty. */
	descriptor: string;
}

/** As HTML reads it: a URL runs to the next white space and may hold commas, and a descriptor runs to the next comma. */
export function parseSrcset(srcset: string): SrcsetItem[] {
	const items = srcset.matchAll(/([^\s,](?:\S*[^\s,])?)(?:\s([^,]*))?/g);
	return Array.from(items, ([, url = '', descriptor = '']) => ({ url, descriptor: descriptor.trim() }));
}

export function writeSrcset(items: readonly SrcsetItem[]): string {
	return items.map(({ url, descriptor }) => `${url} ${descriptor}`.trimEnd()).join(', ');
}
