import { forLanguage } from '../../../src/engine/for-language.ts';
import { documentTitle } from '../../../src/engine/template/document-title.ts';
import { titleLike } from '../../../src/recover/frame/document.ts';
import { label } from '../../../src/render/labels.ts';
import { inLanguage } from '../../../src/site/languages.ts';
import type { Site } from '../../../src/site/model.ts';
import { isThemed } from '../../../src/site/options.ts';
import { archiveHeader } from '../archives.ts';
import { type Planned, requestOf } from '../planned.ts';
import type { OpenSite } from '../project.ts';

/** A page's own name, without the site's. */
export function nameOf(open: OpenSite, planned: Planned): string {
	if (planned.kind === 'entry') return planned.object.title;
	if (planned.kind === 'archive') return archiveHeader(open, planned.object).title;
	const { options } = forLanguage(open.engine, requestOf(planned, open.engine.site).language);
	return label(options, planned.kind === 'search' ? 'Search' : 'Page not found');
}

/** The whole text of `<title>` where no plugin gives one. */
export function defaultTitle(open: OpenSite, planned: Planned): string {
	const request = requestOf(planned, open.engine.site);
	const engine = forLanguage(open.engine, request.language);
	if (isThemed(open.project.options)) return documentTitle(request, engine);
	const { title, tagline } = engine.site.settings;
	const name = nameOf(open, planned);
	const isLater = planned.kind === 'archive' && planned.page > 1;
	const number = isLater ? label(engine.options, 'Page %1$s of %2$s', planned.page, planned.total) : '';
	const isFront = name === title || (request.isFront && (planned.kind === 'entry' || !isLater));
	const parts = isFront ? [title || name, number, tagline] : [name || label(engine.options, 'Untitled'), number, title];
	return parts.filter(Boolean).join(' – ');
}

/** The title of a page that WordPress does not have, in the pattern of the plugin's title for another. */
export function titleInPattern(other: string, name: string, site: Site, language: string): string {
	const { title } = inLanguage(site, language).settings;
	return titleLike({ title: other.replace(site.settings.title, () => title) }, name, title);
}
