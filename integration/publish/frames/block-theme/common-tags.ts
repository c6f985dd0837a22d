import { createPage } from '../../../../src/engine/page-state.ts';
import { type KeyedTag, keyedTag } from '../../../../src/html/head.ts';
import type { OpenSite } from '../../project.ts';
import type { Built } from '../../types.ts';

/** Out of sight until the keyboard reaches it. */
const SKIP_LINK_CSS =
	'.skip-link.screen-reader-text{position:absolute!important;width:1px;height:1px;margin:-1px;padding:0;overflow:hidden;clip-path:inset(50%)}' +
	'.skip-link.screen-reader-text:focus{inset:5px auto auto 5px;z-index:100000;width:auto;height:auto;padding:15px 23px;clip-path:none;background:#eee;color:#444}';

/** The tags that every page of a block theme has. */
export async function commonTags({ engine }: OpenSite): Promise<Built<{ first: KeyedTag[]; skipLink: KeyedTag[] }>> {
	const page = createPage(engine);
	const { icon } = engine.site.settings;
	const image = icon === undefined ? undefined : await engine.images.image(icon, page);
	const first = [
		keyedTag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
		...(image ? ['icon', 'apple-touch-icon'].map((rel) => keyedTag('link', { rel, href: image.src })) : []),
		...engine.theme.scriptTags(page),
	];
	const skipLink = [{ key: 'skip-link', tag: 'style', html: SKIP_LINK_CSS, rank: 0 }];
	return { value: { first, skipLink }, assets: [...page.assets.names], diagnostics: page.diagnostics };
}
