import type { OpenSite } from '../../project.ts';
import type { FurtherPages } from './further-pages.ts';
import type { SiteFiles } from './site-files.ts';

/** What all borrowed pages of a site share. */
export interface FrameServices {
	open: OpenSite;
	files: SiteFiles;
	further: FurtherPages;
	/** The ids of the entries of which only a teaser is published. */
	withheld: ReadonlySet<number>;
	/** A draft's address is its key, so nothing may send it to a third party. */
	isPreview?: boolean;
}
