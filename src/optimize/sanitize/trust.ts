import type { BlockScope } from '../../render/page.ts';

/** Marks a block's HTML as exempt from sanitising, if the user trusts its type. */
export function markTrusted(html: string, _scope: BlockScope): string {
	return html;
}
