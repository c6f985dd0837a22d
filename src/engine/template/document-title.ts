import { archiveName } from '../../core-blocks/query-title/archive-title.ts';
import { nameHtml, straightHtml } from '../../core-blocks/shared/text.ts';
import { label } from '../../render/labels.ts';
import { texturize } from '../../render/text/texturize.ts';
import { conditionsOf } from '../../site/conditions.ts';
import { localeIn } from '../../site/languages.ts';
import type { PageRequest } from '../../site/request.ts';
import { nameToText } from '../../site/text.ts';
import type { Engine } from '../engine.ts';
import { forLanguage } from '../for-language.ts';

function nameOf(request: PageRequest, engine: Engine): string {
	if (request.kind === 'entry') return request.object.title;
	if (request.kind === 'archive') return archiveName(request.object, engine);
	return label(engine.options, request.kind === 'search' ? 'Search results' : 'Page not found');
}

/** As `wp_get_document_title`, in plain text. `name` takes the place of the request's own. */
export function documentTitle(request: PageRequest, whole: Engine, given?: string): string {
	const engine = forLanguage(whole, request.language);
	const name = given ?? nameOf(request, engine);
	const { title, tagline } = engine.site.settings;
	const number = request.page > 1 ? label(engine.options, 'Page %s', request.page) : '';
	const parts = conditionsOf(request).includes('front-page')
		? [straightHtml(title), nameHtml(number), straightHtml(tagline)]
		: [nameHtml(name), nameHtml(number), straightHtml(title)];
	return nameToText(texturize(parts.filter(Boolean).join(' - '), localeIn(engine.site.settings)));
}
