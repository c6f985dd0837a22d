import type { BlockScope } from '../../render/page.ts';
import type { SourceSite } from '../../site/source.ts';
import { scalarText } from '../../values/json.ts';
import { defineExtension } from '../define-extension.ts';
import { renderers } from './renderers.ts';

/** What its blocks count on, with the default width of a container. An export does not have that setting. */
const SHARED_CSS = ':root{--gb-container-width:1100px}.gb-shape{line-height:0}.gb-highlight{background:none}';

/** The blocks of version 1, whose CSS PHP makes from their settings. */
const FIRST_VERSION = /^generateblocks\/(?:container|grid|headline|button|button-container|image)$/;

function cssOf({ name, attributes, page, path }: BlockScope): string | undefined {
	if (!/^generateblocks(?:-pro)?\//.test(name)) return undefined;
	if (!FIRST_VERSION.test(name)) {
		page.styles.addBlockCss(SHARED_CSS);
		return scalarText(attributes.css);
	}
	page.report({
		code: 'missing-block-css',
		subject: 'GenerateBlocks 1',
		message:
			'The blocks of GenerateBlocks 1 lack their CSS and their dynamic data, which the plugin makes on the server.',
		hint: 'Build from the live site, or make them again with the blocks of version 2.',
		blockPath: path,
	});
	return undefined;
}

/** The plugin marks each entry that has its blocks, so no content has to be read. */
function isSeen({ entries, pluginApi }: SourceSite): boolean {
	if (pluginApi) return pluginApi.namespaces.includes('generateblocks/v1');
	return entries.some(({ meta }) => meta && '_generateblocks_dynamic_css_version' in meta);
}

export const generateBlocks = defineExtension({
	name: 'generateblocks',
	title: 'GenerateBlocks',
	cacheKey: '1',
	source: {
		amend(source) {
			if (!isSeen(source)) return undefined;
			return {
				outcome: source.pluginApi
					? "WordPress renders its blocks in content, and their CSS comes from each entry's page."
					: 'The blocks of version 2 are rendered with their CSS, loops and dynamic tags. Its global styles and settings are in no export.',
			};
		},
	},
	renderers,
	cssOf,
});
