import type { AttributeDefinition, BlockType } from '../blocks/block-type.ts';
import type { ComponentProps } from '../render/segments.ts';
import { isPlainObject } from '../values/json.ts';

/** What a string among a component's props holds. Of an `unknown` one, neither its definition nor its name tells. */
export type StringKind = 'html' | 'url' | 'text' | 'unknown';

type Edit = (value: string, kind: StringKind, key: string) => string;
type Definitions = Readonly<Record<string, AttributeDefinition>>;

const HTML_SOURCES = new Set(['html', 'rich-text', 'raw']);
const HTML_KEY = /(^html|Html|HTML|_html|^rendered)$/;
const URL_KEY = /(^|[_-])(url|uri|href|src|link|permalink|action|poster)s?$|[a-z](Url|URL|Uri|Href|Src|Link|Poster)s?$/;

function kindOf(key: string, definition: AttributeDefinition | undefined): StringKind {
	if (definition?.type === 'rich-text' || HTML_SOURCES.has(definition?.source ?? '')) return 'html';
	if (definition?.source === 'text') return 'text';
	if (HTML_KEY.test(key)) return 'html';
	return URL_KEY.test(key) || URL_KEY.test(definition?.attribute ?? '') ? 'url' : 'unknown';
}

function editFields(fields: Record<string, unknown>, definitions: Definitions | undefined, edit: Edit): ComponentProps {
	const entries = Object.entries(fields);
	return Object.fromEntries(entries.map(([key, value]) => [key, editValue(value, key, definitions?.[key], edit)]));
}

function editValue(value: unknown, key: string, definition: AttributeDefinition | undefined, edit: Edit): unknown {
	if (typeof value === 'string') return value && edit(value, kindOf(key, definition), key);
	if (Array.isArray(value)) return value.map((item) => editValue(item, key, definition, edit));
	return isPlainObject(value) ? editFields(value, definition?.query, edit) : value;
}

/** A copy of a component's props, with each string at any depth edited. `type` is the block's, if it is one's. */
export function editStrings(props: ComponentProps, type: BlockType | undefined, edit: Edit): ComponentProps {
	return editFields(props, type && { attributes: { query: type.attributes } }, edit);
}
