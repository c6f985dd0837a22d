import type { z } from 'zod';
import type { LabelOptions } from '../render/labels.ts';
import type { BlockPage } from '../render/page.ts';
import type { Post } from '../site/model.ts';
import type { SiteOptions } from '../site/options.ts';
import type { StyledPage } from '../theme/page-styles.ts';
import type { FormExtension } from './forms/plugin.ts';
import type { ImagePlace } from './images/loading.ts';
import type { imageOptions } from './images/options.ts';
import type { Slot } from './images/slot.ts';
import type { OptimizeOptions } from './options.ts';

/** What the passes read of a page. They render no blocks. */
export interface OptimizePage
	extends Pick<BlockPage, keyof StyledPage | 'theme' | 'styles' | 'placeholders' | 'frame' | 'isLive'> {
	readonly options: OptimizeOptions &
		SiteOptions &
		LabelOptions &
		z.output<z.ZodObject<typeof imageOptions>> & { extensions: readonly FormExtension[] };
	/** The width that the HTML has, where it is not content in a column of the theme's content width. */
	readonly slot?: Slot;
	readonly place?: ImagePlace;
	/** It is set where the calls stand for all blocks of another format, and for no component. */
	readonly wrapBlock?: unknown;
	/** An entry's excerpt, once its bindings have answered. */
	awaitExcerpt(post: Post, words?: number, more?: string): Promise<string>;
}
