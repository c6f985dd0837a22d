import type { Inputs } from '../../../src/cache/inputs.ts';
import { archiveName } from '../../../src/core-blocks/query-title/archive-title.ts';
import { forLanguage } from '../../../src/engine/for-language.ts';
import { savedFields } from '../../../src/engine/seo/saved-head.ts';
import { subjectOf } from '../../../src/engine/seo/subject.ts';
import { primaryCategoryOf, trailFromSite, trailInHead } from '../../../src/engine/seo/trail.ts';
import { label } from '../../../src/render/labels.ts';
import type { Environment } from '../../../src/site/environment.ts';
import type { SiteArchive } from '../../../src/site/model.ts';
import { savedPlugins } from '../../../src/site/seo/fields.ts';
import type { Crumb } from '../../../src/site/seo/plugin.ts';
import { firstPageOf, requestOf } from '../planned.ts';
import type { OpenSite } from '../project.ts';
import { liveHead } from './live-head.ts';

async function readTrail(open: OpenSite, subject: number | SiteArchive): Promise<Crumb[] | undefined> {
	const { engine, source } = open;
	const object = typeof subject === 'number' ? engine.site.post(subject) : subject;
	if (!object?.path) return undefined;
	const planned = firstPageOf(object);
	if (source.publicSite) return trailInHead(await liveHead(open, planned));
	const request = requestOf(planned, engine.site);
	const { site, options } = forLanguage(engine, request.language);
	const records = subjectOf(request, site);
	const plugins = savedPlugins(source.seo?.kind === 'saved' ? source.seo.plugins : [], options.extensions);
	const found = savedFields(records, plugins, site);
	const own = 'kind' in object ? archiveName(object, { site, options }) : object.title;
	const name = found?.fields.breadcrumb ?? (own || label(options, 'Home'));
	return trailFromSite({ site, options, request }, name, primaryCategoryOf(records.post, found?.saved, site));
}

/** A rendering that shows a trail is made again when that changes. `open` is called only once pages are rendered. */
export function createTrails(inputs: Inputs, open: () => OpenSite): Environment['trailOf'] {
	const read = inputs.track('seo.trail', (subject: number | SiteArchive) => readTrail(open(), subject));
	return async (request) => request.object && read(request.kind === 'entry' ? request.object.id : request.object);
}
