// biome-ignore-all format: a record to look things up in, at a line or two a type
// Formats, and the JSON document.
import type * as today from 'astro-gutenberg/blocks';
import type { AnyBlock, Blocks } from './blocks.ts';
import type { Both, Gives } from './direction.ts';

export interface Promises {
	defineFormat: Gives<typeof today.defineFormat<string, string>, (format: Format) => Format>;
	formatAsJson: Gives<typeof today.formatBlocks<'json'>, Formatter<'json', JsonDocument>>;
	formatAsMarkdown: Gives<typeof today.formatBlocks<'markdown'>, Formatter<'markdown', string>>;
	formatAsText: Gives<typeof today.formatBlocks<'text'>, Formatter<'text', string>>;
	formatAsJsonLd: Gives<typeof today.formatBlocks<'jsonld'>, Formatter<'jsonld', Record<string, unknown>>>;
	formatAsOwn: Gives<typeof today.formatBlocks<string, string>, Formatter<Format, string>>;
	Format: Both<today.Format<string, string>, Format>;
	FormatContext: Both<today.FormatContext, FormatContext>;
	JsonDocument: Gives<today.JsonDocument, JsonDocument>;
	ContentNode: Gives<today.ContentNode, ContentNode>;
}

type Formatter<Name, Result> = (blocks: Blocks, format: Name, context?: FormatContext) => Result;

interface Format {
	name: string; extension?: string; mediaType?: string; blocks?: Readonly<Record<string, BlockConverter<string>>>;
	root(nodes: string[], context: FormatContext): string;
}
export type BlockConverter<Node> = (block: AnyBlock, inner: Node[], context: FormatContext) => Node | Node[] | null | undefined;

export interface FormatContext { entry?: FormatEntry }
interface FormatEntry {
	title: string; id?: number; type?: string; url?: string; excerpt?: string; date?: string; modified?: string;
	author?: string; terms?: Record<string, string[]>; image?: FormatImage; language?: string; siteTitle?: string;
}
interface FormatImage { url: string; alt: string; width?: number; height?: number; sizes: { url: string; width: number }[] }

interface JsonDocument { version: 1; entry?: FormatEntry; content: ContentNode[] }

type ContentNode =
	| { type: 'paragraph'; spans: Span[] }
	| { type: 'heading'; level: number; id?: string; spans: Span[] }
	| { type: 'list'; isOrdered: boolean; start?: number; items: ContentNode[][] }
	| { type: 'quote'; children: ContentNode[]; citation?: Span[] }
	| { type: 'code'; language?: string; text: string }
	| { type: 'details'; summary: Span[]; children: ContentNode[] }
	| { type: 'separator' }
	| { type: 'table'; rows: TableCell[][]; caption?: Span[] }
	| ({ type: 'image'; href?: string; caption?: Span[] } & FormatImage)
	| { type: 'gallery'; children: ContentNode[]; caption?: Span[] }
	| Playable;
interface Playable {
	type: 'embed' | 'video' | 'audio'; url: string; title?: string; provider?: string; player?: string; poster?: string;
	caption?: Span[];
}
interface TableCell { isHeader: boolean; colSpan?: number; rowSpan?: number; children: ContentNode[] }
interface Span { text: string; marks?: Mark[]; href?: string }
type Mark = 'bold' | 'italic' | 'underline' | 'strikethrough' | 'code' | 'highlight' | 'subscript' | 'superscript';
