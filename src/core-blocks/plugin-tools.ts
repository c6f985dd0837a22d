import { reportTemplateTags } from '../render/template-tags.ts';
import { trimWords } from '../render/text/trim-words.ts';
import { avatarOf } from './avatar/image.ts';
import { postClasses } from './post-template/post-classes.ts';
import { loopOf } from './query/loop.ts';
import { MORE_FILTERS } from './query/post-query.ts';
import { pageNumbers } from './query-pagination/pages.ts';
import { pageLinksHtml } from './query-pagination-numbers/index.ts';

/** What a plugin's blocks share with core's. An extension cannot import these, so its `renderers` is handed them. */
export const pluginTools = {
	avatarOf,
	loopOf,
	MORE_FILTERS,
	pageLinksHtml,
	pageNumbers,
	postClasses,
	reportTemplateTags,
	trimWords,
};

export type PluginTools = typeof pluginTools;
