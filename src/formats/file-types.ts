/** The built-in formats' files. The options need only these, so a build with no formats never loads their libraries. */
export const FILE_TYPES = {
	json: { name: 'json', extension: 'json', mediaType: 'application/json' },
	markdown: { name: 'markdown', extension: 'md', mediaType: 'text/markdown' },
	text: { name: 'text', extension: 'txt', mediaType: 'text/plain' },
	jsonld: { name: 'jsonld', extension: 'jsonld', mediaType: 'application/ld+json' },
} as const;

export type FormatName = keyof typeof FILE_TYPES;

export interface FileType {
	readonly name: string;
	readonly extension: string;
	readonly mediaType: string;
}
