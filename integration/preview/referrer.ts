import type { Parent, Root } from 'hast';

function removePolicies({ children }: Parent): void {
	for (const child of children) {
		if (child.type !== 'element') continue;
		if (child.properties.referrerPolicy !== 'no-referrer') delete child.properties.referrerPolicy;
		removePolicies(child);
	}
}

/** A rehype plugin. Embed code often asks for the page's whole URL as its referrer, and here that is the signed link. */
export function withoutReferrerPolicies(): (tree: Root) => void {
	return removePolicies;
}
