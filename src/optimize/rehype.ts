import type { Nodes, Root } from 'hast';
import type { PluggableList } from 'unified';
import { GutenbergError, messageOf } from '../errors/error.ts';
import { isMarker } from '../html/markers.ts';
import { permalinkOf, type SitePage } from '../site/page.ts';
import { lazy } from '../values/collections.ts';

function countMarkers(node: Nodes): number {
	if (node.type === 'comment') return Number(isMarker(node.value));
	return 'children' in node ? node.children.reduce((count, child) => count + countMarkers(child), 0) : 0;
}

/** Runs the user's plugins on a page's tree. Each is set up once, for all pages. */
export function createRehype(plugins: PluggableList): (tree: Root, page: SitePage) => Promise<Root> {
	// Most sites have no plugins, so rehype is loaded late. A plugin's `this.parse` reads a fragment, as the tree is one.
	const load = lazy(async () => (await import('rehype')).rehype().data('settings', { fragment: true }).use(plugins));
	return async (tree, page) => {
		const processor = await load();
		return new Promise((resolve, reject) => {
			const markers = countMarkers(tree);
			// A copy, because the site's own record serves every page.
			const data = { entry: structuredClone(page.post) };
			processor.run(tree, { path: permalinkOf(page), data }, (error, result = tree, file) => {
				if (error) {
					const hint = 'Mend the plugin or its options, or take it out of rehypePlugins.';
					const message = `A rehype plugin failed on ${permalinkOf(page)}: ${messageOf(error)}`;
					return void reject(new GutenbergError('user-code-failed', message, hint, { cause: error }));
				}
				for (const { source, ruleId, reason, fatal } of file?.messages ?? []) {
					const subject = [source, ruleId].filter(Boolean).join(':') || reason;
					page.report({ code: 'rehype', subject, message: reason, level: fatal === undefined ? 'note' : 'warning' });
				}
				if (countMarkers(result as Root) < markers) {
					page.report({
						code: 'rehype',
						subject: 'removed component',
						message: 'A rehype plugin removed a comment that held the place of a component.',
						hint: 'Have the plugin keep comments that start with "gutenberg".',
					});
				}
				return void resolve(result as Root);
			});
		});
	};
}
