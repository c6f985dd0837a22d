import { image } from './media-blocks.ts';
import { block, COLORS, heading, list, type Make, paragraph, together } from './text-blocks.ts';
import { title } from './words.ts';

export const buttons: Make = (writer) => {
	const { random } = writer;
	const button = (): string => {
		const link = `<a class="wp-block-button__link wp-element-button" href="${writer.postUrl()}">${title(random)}</a>`;
		return random.chance(0.25)
			? block(
					'button',
					{ className: 'is-style-outline' },
					`<div class="wp-block-button is-style-outline">${link}</div>`,
				)
			: block('button', {}, `<div class="wp-block-button">${link}</div>`);
	};
	const attributes = random.chance(0.5) ? { layout: { type: 'flex', justifyContent: 'center' } } : {};
	return block('buttons', attributes, `<div class="wp-block-buttons">${together(random.several(1, 2, button))}</div>`);
};

const contents: Make = (writer) => {
	const { random } = writer;
	return together(
		random.several(1, 3, () => random.pick([paragraph, paragraph, heading, image, list, buttons])(writer)),
	);
};

export const group: Make = (writer) => {
	const { random } = writer;
	const color = random.pick(COLORS);
	const space = `${random.between(8, 64)}px`;
	const layout = random.pick([
		{ type: 'constrained' },
		{ type: 'constrained', contentSize: `${random.between(40, 90) * 10}px` },
		{ type: 'flex', orientation: 'vertical' },
		{ type: 'grid', minimumColumnWidth: `${random.between(10, 20)}rem` },
	]);
	const spacing = { padding: { top: space, bottom: space }, blockGap: `var:preset|spacing|${random.between(1, 5)}0` };
	const classes = `wp-block-group has-${color}-background-color has-background`;
	return block(
		'group',
		{ style: { spacing }, backgroundColor: color, layout },
		`<div class="${classes}" style="padding-top:${space};padding-bottom:${space}">${contents(writer)}</div>`,
	);
};

export const columns: Make = (writer) => {
	const column = (): string => block('column', {}, `<div class="wp-block-column">${contents(writer)}</div>`);
	return block('columns', {}, `<div class="wp-block-columns">${together(writer.random.several(2, 3, column))}</div>`);
};

export const separator: Make = () =>
	block('separator', {}, '<hr class="wp-block-separator has-alpha-channel-opacity"/>');

export const spacer: Make = ({ random }) => {
	const height = `${random.between(10, 90)}px`;
	return block('spacer', { height }, `<div style="height:${height}" aria-hidden="true" class="wp-block-spacer"></div>`);
};
