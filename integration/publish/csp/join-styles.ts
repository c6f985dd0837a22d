import { outlineOf } from '../../../src/css/read.ts';
import { isWhole } from '../../../src/css/whole.ts';
import type { KeyedTag } from '../../../src/html/head.ts';
import { hashOf } from '../../../src/values/hash.ts';

/** Whether it means the same in the middle of a sheet, and takes nothing from what follows. */
function isJoinable({ tag, attributes = {}, html = '' }: KeyedTag): boolean {
	// No script asks for the id that WordPress gives to any inline sheet.
	const { id = '-inline-css', type = 'text/css', ...others } = attributes;
	const isPlain = String(id).endsWith('-inline-css') && type === 'text/css' && Object.keys(others).length === 0;
	if (tag !== 'style' || !isPlain || /@(?:import|namespace)/i.test(html)) return false;
	return isWhole(html) && /\}\s*\{$/.test(outlineOf(`${html}{`));
}

/** Makes one `<style>` of those that follow each other, since each becomes a request. */
export function joinStyles(tags: readonly KeyedTag[]): KeyedTag[] {
	const runs: KeyedTag[][] = [];
	let open: KeyedTag[] | undefined;
	for (const tag of tags) {
		const joins = isJoinable(tag);
		if (joins && open && open[0]?.isLayered === tag.isLayered) open.push(tag);
		else runs.push([tag]);
		open = joins ? runs.at(-1) : undefined;
	}
	return runs.flatMap((parts) => {
		if (parts.length === 1) return parts;
		const html = parts.map((it) => it.html).join('');
		return { key: `style ${hashOf(html)}`, tag: 'style', html, isLayered: parts[0]?.isLayered, parts };
	});
}
