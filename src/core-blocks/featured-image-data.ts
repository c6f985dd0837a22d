import type { BlockScope } from '../render/page.ts';
import { flagOf } from './saved-attributes.ts';
import { featuredMediaOf, type ImageSummary, postOf, summarizeImage } from './summaries.ts';

/** The entry's featured image, for a block that is set to show it in place of an image of its own. */
export function featuredImageData(scope: BlockScope, size?: string): { featuredImage: ImageSummary | null } {
	const media = flagOf(scope, 'useFeaturedImage') && featuredMediaOf(postOf(scope), scope.page);
	return { featuredImage: media ? summarizeImage(media, size) : null };
}
