import { readFileSync } from 'node:fs';
import { createPage } from '../../src/engine/page-state.ts';
import { TEMPLATE_LABELS } from '../../src/render/label-texts.ts';
import { label } from '../../src/render/labels.ts';
import { feedPath } from '../../src/site/options.ts';
import { navigationOf } from './navigation.ts';
import type { OpenSite } from './project.ts';
import type { Built, Chrome } from './types.ts';
import { SEARCH_PATH } from './urls.ts';

/** It is an asset of our own, since Astro cannot bundle the script of a component in a linked package. */
const SEARCH_SCRIPT = new URL('../templates/search-results.js', import.meta.url);

export async function buildChrome(open: OpenSite): Promise<Built<Chrome>> {
	const { engine, environment, project } = open;
	const { options, urls } = project;
	const { title, tagline, language, icon } = engine.site.settings;
	const page = createPage(engine);
	const feed = feedPath(options.pages);
	const texts = Object.fromEntries(TEMPLATE_LABELS.map((text) => [text, label(options, text, '%1$s', '%2$s')]));
	const value: Chrome = {
		site: {
			title,
			tagline,
			language,
			direction: engine.theme.isRtl ? 'rtl' : 'ltr',
			href: urls.href('/'),
			feedHref: feed && urls.href(feed),
			searchHref: environment.hasSearch ? urls.href(SEARCH_PATH) : undefined,
			icon: icon === undefined ? undefined : await engine.images.image(icon, page),
			navigation: navigationOf(open, page),
		},
		hasTheme: engine.theme.isCustom,
		texts: texts as Chrome['texts'],
		search: environment.hasSearch
			? {
					script: page.assets.add('search.js', readFileSync(SEARCH_SCRIPT)),
					pagefind: environment.assets.url('pagefind/pagefind.js'),
				}
			: undefined,
	};
	return { value, assets: [...page.assets.names], diagnostics: page.diagnostics };
}
