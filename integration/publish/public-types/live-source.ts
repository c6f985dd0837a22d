import type { PublicSite } from '../../../src/site/public-site.ts';
import type { SourceSite } from '../../../src/site/source.ts';

/** A source whose public pages can be read. */
export type LiveSource = SourceSite & { publicSite: PublicSite; settings: { home: string } };

export function isLiveSource(source: SourceSite): source is LiveSource {
	return source.publicSite !== undefined && URL.canParse(source.settings?.home ?? '');
}
