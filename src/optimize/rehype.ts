import type { Nodes, Root } from 'hast';
import { type PluggableList, unified } from 'unified';
import { GutenbergError, messageOf } from '../errors/error.ts';
import { isMarker } from '../html/markers.ts';
import type { SitePage } from '../site/page.ts';
import { permalinkOf } from '../site/page.ts';

function countMarkers(node: Nodes): number {
	if (node.type === 'comment') return Number(isMarker(node.value));
	return 'children' in node ? node.children.reduce((count, child) => count + countMarkers(child), 0) : 0;
}

/** Runs the user's plugins on a page's tree. Each is set up once, for all pages. */
export function createRehype(plugins: PluggableList): (tree: Root, page: SitePage) => Promise<Root> {
	const processor = unified().use(plugins);
	return (tree, page) =>
		new Promise((resolve, reject) => {
			const markers = countMarkers(tree);
			// A copy, because the site's own record serves every page.
			const data = { entry: structuredClone(page.post) };
			processor.run(tree, { path: permalinkOf(page), data }, (error, result = tree, file) => {
				if (error) {
					const hint = 'Mend the plugin or its options, or take it out of rehypePlugins.';
					const message = `A rehype plugin failed on ${permalinkOf(page)}: ${messageOf(error)}`;
					return void reject(new GutenbergError(message, hint, { cause: error }));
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
}
