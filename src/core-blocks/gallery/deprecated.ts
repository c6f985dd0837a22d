import type { Attributes } from '../../blocks/block.ts';
import type { Deprecation, NewBlock } from '../../blocks/deprecation.ts';
import type { MarkupElement } from '../../html/markup-element.ts';
import { own } from '../../values/json.ts';

/** The names that link destinations had for a while. */
const DESTINATIONS: Readonly<Record<string, string>> = { file: 'media', post: 'attachment' };

function imageIn(figure: MarkupElement, linkTo: string, sizeSlug: unknown): NewBlock {
	const image = figure.select('img');
	const href = own({ media: image?.attribute('src'), attachment: image?.attribute('data-link') }, linkTo);
	const id = Number.parseInt(image?.attribute('data-id') ?? '', 10) || undefined;
	const attributes: Attributes = { id, sizeSlug, linkDestination: linkTo, ...(href && { href }) };
	// The editor makes the caption anew from a string, in which it takes a line's end for a break.
	const caption = figure.select('figcaption')?.html;
	if (caption?.includes('\n'))
		attributes.caption = caption.replace(/<[^<>]*>|\n/g, (it) => (it === '\n' ? '<br>' : it));
	return { name: 'core/image', element: figure, attributes };
}

export const deprecated: Deprecation[] = [
	// An edit can put image blocks into the old markup, whose list must then not be read as images too.
	{
		isEligible: (_, innerBlocks, { html }) => innerBlocks.length > 0 && html.includes('blocks-gallery-item'),
		migrate: (old) => ({ ...old, images: [] }),
	},
	{
		isEligible: (_, innerBlocks, { html }) => innerBlocks.length === 0 && /blocks-gallery-i(tem|mage)/.test(html),
		migrate(old, _, saved) {
			const given = String(old.linkTo || 'none');
			const linkTo = own(DESTINATIONS, given) ?? given;
			// Sizes came in with the grid. An image in an earlier gallery may be of any size.
			const sizeSlug = saved.html.includes('blocks-gallery-grid') ? old.sizeSlug : undefined;
			const figures = saved.selectAll('.blocks-gallery-item > figure, figure.blocks-gallery-image');
			return [{ ...old, images: [], ids: [], linkTo }, figures.map((figure) => imageIn(figure, linkTo, sizeSlug))];
		},
	},
];
