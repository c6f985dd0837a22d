import { title, word, words } from './words.ts';
import type { Writer } from './writer.ts';

export type Make = (writer: Writer) => string;

export const COLORS = ['base', 'contrast', 'accent', 'accent-2', 'accent-3'];

/** A block as the editor saves it. With no HTML it closes itself. */
export function block(name: string, attributes: object, html?: string): string {
	const json = JSON.stringify(attributes);
	const opener = `<!-- wp:${name} ${json === '{}' ? '' : `${json} `}`;
	return html === undefined ? `${opener}/-->` : `${opener}-->\n${html}\n<!-- /wp:${name} -->`;
}

export const together = (blocks: string[]): string => blocks.join('\n\n');

export const paragraph: Make = (writer) => block('paragraph', {}, `<p>${writer.sentences(1, 5)}</p>`);

export const styledParagraph: Make = (writer) => {
	const color = writer.random.pick(COLORS);
	const [attributes, classes] = writer.random.pick([
		[{ align: 'center' }, 'has-text-align-center'],
		[{ dropCap: true }, 'has-drop-cap'],
		[{ fontSize: 'large' }, 'has-large-font-size'],
		[{ backgroundColor: color }, `has-${color}-background-color has-background`],
		[
			{ style: { elements: { link: { color: { text: `var:preset|color|${color}` } } } }, textColor: color },
			`has-${color}-color has-text-color has-link-color`,
		],
	] as const);
	return block('paragraph', attributes, `<p class="${classes}">${writer.sentences(1, 3)}</p>`);
};

export const heading: Make = ({ random }) => {
	const level = random.pick([2, 2, 2, 3, 3, 4]);
	const html = `<h${level} class="wp-block-heading">${title(random)}</h${level}>`;
	return block('heading', level === 2 ? {} : { level }, html);
};

export const oldHeading: Make = ({ random }) => block('heading', {}, `<h2>${title(random)}</h2>`);

export function list(writer: Writer, isNested = false): string {
	const { random } = writer;
	const item = (): string => {
		const text = random.chance(0.5) ? writer.sentences(1, 1) : title(random);
		return block('list-item', {}, `<li>${text}${!isNested && random.chance(0.05) ? list(writer, true) : ''}</li>`);
	};
	const [tag, attributes] = random.chance(0.3) ? ['ol', { ordered: true }] : ['ul', {}];
	return block('list', attributes, `<${tag} class="wp-block-list">${together(random.several(2, 7, item))}</${tag}>`);
}

export const oldList: Make = (writer) =>
	block('list', {}, `<ul>${writer.random.several(2, 7, () => `<li>${writer.sentences(1, 1)}</li>`).join('')}</ul>`);

const quoteOf = (inner: string, { random }: Writer): string =>
	block('quote', {}, `<blockquote class="wp-block-quote">${inner}<cite>${title(random)}</cite></blockquote>`);

export const quote: Make = (writer) => quoteOf(paragraph(writer), writer);

export const oldQuote: Make = (writer) => quoteOf(`<p>${writer.sentences(1, 3)}</p>`, writer);

export const code: Make = ({ random }) => {
	const line = (): string => `if (${word(random)} &lt; ${random.between(1, 99)}) print("${words(random, 1, 4)}");`;
	return block('code', {}, `<pre class="wp-block-code"><code>${random.several(2, 12, line).join('\n')}</code></pre>`);
};

export const table: Make = ({ random }) => {
	const width = random.between(2, 5);
	const row = (tag: string): string =>
		`<tr>${random.several(width, width, () => `<${tag}>${words(random, 1, 3)}</${tag}>`).join('')}</tr>`;
	const rows = `<thead>${row('th')}</thead><tbody>${random.several(2, 8, () => row('td')).join('')}</tbody>`;
	return block('table', {}, `<figure class="wp-block-table"><table class="has-fixed-layout">${rows}</table></figure>`);
};

export const details: Make = (writer) => {
	const inner = `<summary>${title(writer.random)}?</summary>${paragraph(writer)}`;
	return block('details', {}, `<details class="wp-block-details">${inner}</details>`);
};

export const customHtml: Make = (writer) =>
	block('html', {}, `<div class="notice" style="padding:1em;border:1px solid #ccc">${writer.sentences(1, 2)}</div>`);
