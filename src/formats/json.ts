import type { FormatContext, FormatEntry } from '../blocks/converter.ts';
import { type ContentNode, contentOf } from './document.ts';
import { FILE_TYPES } from './file-types.ts';
import type { HtmlFormat } from './format.ts';

/**
 * An entry in the format `json`, as in its `index.json`. No string in it holds HTML.
 * @example
 * const { content }: JsonDocument = formatBlocks(blocks, 'json');
 */
export interface JsonDocument {
	/** Changes when a field goes or changes its meaning. New fields and types may come at any time. */
	version: 1;
	/** The entry's title, URL, dates and other fields. Loose blocks have none. */
	entry?: FormatEntry;
	/** The content. Groups and columns leave no trace: what is inside them takes their place. */
	content: ContentNode[];
}

export const documentOf = (content: ContentNode[], { entry }: FormatContext): JsonDocument => ({
	version: 1,
	entry,
	content,
});

export const json: HtmlFormat<ContentNode, JsonDocument> = {
	...FILE_TYPES.json,
	fromHtml: contentOf,
	// The round trip drops the fields that are not set, so that the value equals the file.
	root: (content, context) => JSON.parse(JSON.stringify(documentOf(content, context))),
};
