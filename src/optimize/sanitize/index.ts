import type { Element, Root } from 'hast';
import { findElements } from '../../html/nodes.ts';
import { parseHtml } from '../../html/parse.ts';
import { serializeHtml } from '../../html/serialize.ts';
import type { ComponentProps } from '../../render/segments.ts';
import { isTrustedBlock, withoutTrustMarks } from '../../render/trust.ts';
import { noteFrame } from '../embeds/pasted-frames.ts';
import type { OptimizePage } from '../page.ts';
import { editStrings } from '../props.ts';
import type { Policy } from './elements.ts';
import { toDiagnostic } from './removal.ts';
import { sanitizeTree } from './tree.ts';
import { isScriptUrl, isTrustedUrl } from './urls.ts';

function policyOf(page: OptimizePage): Policy {
	const reported = new Set<string>();
	return {
		isTrustedUrl: (url) => isTrustedUrl(page.options, url),
		isOwnUrl: (url) => page.site.locate(url) !== undefined,
		onRemoval(removal) {
			if (!reported.has(removal.what)) page.report(toDiagnostic(removal, page.isLive));
			reported.add(removal.what);
		},
	};
}

export function sanitizePage(tree: Root, page: OptimizePage, trusted?: ReadonlySet<Element>): void {
	sanitizeTree(tree, policyOf(page), trusted);
}

/** Prose may start as a URL does: "JavaScript: the good parts", "data: 12 rows". */
function isProse(value: string): boolean {
	return /^(java|vb|live)script:(\s[^()`=]*(\s\([^()`=]*\)[^()`=]*)?)?$|^data:(?![\w.+-]*\/|[;,])/i.test(value);
}

/** Sanitises the rich text and the URLs among a component's props. Other strings are text, for the component to escape. */
export function sanitizeProps(props: ComponentProps, component: string, page: OptimizePage): ComponentProps {
	const isTrusted = isTrustedBlock(page.options, component);
	const policy = policyOf(page);
	return editStrings(props, page.registry.get(component), (marked, kind, key) => {
		const value = withoutTrustMarks(marked);
		if (isTrusted) return value;
		if (kind === 'html' && value.includes('<')) {
			const tree = parseHtml(value);
			sanitizeTree(tree, policy);
			// The embeds pass does not see these.
			if (page.options.embeds) for (const frame of findElements(tree, 'iframe')) noteFrame(frame, page);
			return serializeHtml(tree);
		}
		if (kind === 'html' || kind === 'text' || (kind === 'unknown' && isProse(value))) return value;
		if (!isScriptUrl(value, !/href|link|action/i.test(key))) return value;
		policy.onRemoval({ kind: 'url', what: `a script URL in ${key} of ${component}` });
		return '';
	});
}
