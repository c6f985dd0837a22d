import { type AnyBlock, type BlocksOptions, parseBlocks } from '../../src/block-api/index.ts';

/** The markup of one block. With no HTML it closes itself. */
export function block(name: string, attributes: object = {}, html?: string) {
	const json = Object.keys(attributes).length > 0 ? `${JSON.stringify(attributes)} ` : '';
	return html === undefined ? `<!-- wp:${name} ${json}/-->` : `<!-- wp:${name} ${json}-->${html}<!-- /wp:${name} -->`;
}

export const paragraph = (text: string) => block('paragraph', {}, `<p>${text}</p>`);
export const group = (...inner: string[]) =>
	block('group', {}, `<div class="wp-block-group">${inner.join('\n\n')}</div>`);

export const parseOne = (markup: string, options?: BlocksOptions): AnyBlock => parseBlocks(markup, options)[0]!;

/** What a block means, without how it was saved. */
export function dataOf({ name, attributes, innerBlocks }: AnyBlock): object {
	return { name, attributes, innerBlocks: innerBlocks.map(dataOf) };
}
