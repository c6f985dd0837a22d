import { forLanguage } from '../../src/engine/for-language.ts';
import { createPage } from '../../src/engine/page-state.ts';
import { TEMPLATE_LABELS } from '../../src/render/label-texts.ts';
import { label } from '../../src/render/labels.ts';
import { browserScript } from '../../src/render/script.ts';
import { feedHref, siteFeedPath } from '../../src/site/feeds.ts';
import { homePath, searchPath } from '../../src/site/languages.ts';
import { markupRequest } from '../../src/site/request.ts';
import { menusOf, navigationOf } from './navigation.ts';
import type { OpenSite } from './project.ts';
import type { Built, Chrome } from './types.ts';

/** It is an asset of our own, since Astro cannot bundle the script of a component in a linked package. */
const searchScript = browserScript(new URL('../templates/search-results.js', import.meta.url));

export async function buildChrome(open: OpenSite, language: string): Promise<Built<Chrome>> {
	const { environment, project } = open;
	const { urls } = project;
	const engine = forLanguage(open.engine, language);
	const {
		options,
		site: { settings },
	} = engine;
	const { title, tagline, icon, languages = [] } = settings;
	const page = createPage(engine, { ...markupRequest(engine.site), language });
	const feed = siteFeedPath(settings, options.pages);
	const texts = Object.fromEntries(TEMPLATE_LABELS.map((text) => [text, label(options, text, '%1$s', '%2$s')]));
	const value: Chrome = {
		site: {
			title,
			tagline,
			language,
			direction: engine.theme.isRtl ? 'rtl' : 'ltr',
			href: urls.href(homePath(settings)),
			feedHref: feed && feedHref(urls.href, feed),
			searchHref: environment.hasSearch ? urls.href(searchPath(settings)) : undefined,
			icon: icon === undefined ? undefined : await engine.images.image(icon, page),
			navigation: navigationOf(page, open),
			menus: menusOf(page, open),
			languages: languages.map(({ tag, name, direction, homePath: path }) => ({
				language: tag,
				name,
				direction,
				href: urls.href(path),
			})),
		},
		hasTheme: engine.theme.isCustom,
		texts: texts as Chrome['texts'],
		search: environment.hasSearch
			? {
					script: page.assets.add('search.js', searchScript()),
					pagefind: environment.assets.url('pagefind/'),
				}
			: undefined,
	};
	return { value, assets: [...page.assets.names], diagnostics: page.diagnostics };
}
