import { outlineOf } from '../../../src/css/read.ts';
import { isClosed } from '../../../src/css/sanitize.ts';
import type { KeyedTag } from '../../../src/html/head.ts';
import { hashOf } from '../../../src/values/hash.ts';

/** Whether it means the same in the middle of a sheet, and takes nothing from what follows. */
function isJoinable({ tag, attributes = {}, html = '' }: KeyedTag): boolean {
	if (tag !== 'style' || Object.keys(attributes).length > 0 || /@(?:import|namespace)/i.test(html)) return false;
	return isClosed(html) && /\}\s*\{$/.test(outlineOf(`${html}{`));
}

/**
 * Makes one `<style>` of those that follow each other, since each becomes a request. It is only for a page's head:
 * later in a page, it could repeat a sheet after those that override it.
 */
export function joinStyles(head: readonly KeyedTag[]): KeyedTag[] {
	const runs: KeyedTag[][] = [];
	let isOpen = false;
	for (const tag of head) {
		const joins = isJoinable(tag);
		if (joins && isOpen) runs.at(-1)?.push(tag);
		else runs.push([tag]);
		isOpen = joins;
	}
	return runs.flatMap((run) => {
		if (run.length === 1) return run;
		const joined = run.map(({ key }) => key);
		return { key: `style ${hashOf(joined.join())}`, tag: 'style', html: run.map(({ html }) => html).join(''), joined };
	});
}
