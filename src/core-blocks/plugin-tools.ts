import { label } from '../render/labels.ts';
import { reportTemplateTags } from '../render/template-tags.ts';
import { trimWords } from '../render/text/trim-words.ts';
import { useDropdowns } from './archives/dropdown.ts';
import { avatarOf } from './avatar/image.ts';
import { postClasses } from './post-template/post-classes.ts';
import { LOOP_FRAGMENT, withAnchor } from './query/anchor.ts';
import { loopOf } from './query/loop.ts';
import { MORE_FILTERS } from './query/post-query.ts';
import { pageNumbers } from './query-pagination/pages.ts';
import { pageLinksHtml } from './query-pagination-numbers/index.ts';
import { madeBlock } from './shared/inner-blocks.ts';
import { lackOfLanguages } from './shared/lacks.ts';

/** What a plugin's blocks share with core's. An extension cannot import these, so its `renderers` is handed them. */
export const pluginTools = {
	avatarOf,
	label,
	lackOfLanguages,
	loopOf,
	madeBlock,
	MORE_FILTERS,
	pageLinksHtml,
	pageNumbers,
	withAnchor,
	LOOP_FRAGMENT,
	postClasses,
	reportTemplateTags,
	trimWords,
	useDropdowns,
};

export type PluginTools = typeof pluginTools;
