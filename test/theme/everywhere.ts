import { block, group, paragraph, themed } from '../support/styles.ts';

export const { render } = await themed({ settings: { appearanceTools: true } }, { sanitize: false });

/** Blocks with this value in every attribute that reaches CSS or a class. */
export function everywhere(value: unknown) {
	const look = {
		color: { text: value, gradient: value },
		border: { radius: { [String(JSON.stringify(value))]: '1px' }, top: { width: value } },
		background: { backgroundImage: { url: value }, backgroundSize: value },
		typography: { fontSize: value, textAlign: value },
		spacing: { blockGap: value, padding: { left: value } },
		dimensions: { aspectRatio: value },
	};
	const sizes = { contentSize: value, columnCount: value, minimumColumnWidth: value, justifyContent: value };
	const style = {
		...look,
		css: value,
		layout: { selfStretch: 'fixed', flexSize: value, columnSpan: value },
		position: { type: 'sticky', top: value },
		elements: { link: look, heading: value },
		'@mobile': { ...look, layout: sizes, elements: { link: look } },
	};
	const settings = { blocks: { 'core/list': { color: { palette: { custom: [{ slug: value, color: value }] } } } } };
	return [
		...['constrained', 'flex', 'grid', value].map((type) =>
			group({ style, settings, layout: { type, ...sizes } }, paragraph({ style })),
		),
		block('cover', { style: { color: { duotone: value } } }, '<div></div>'),
		block('cover', { style: { color: { duotone: [value] } }, className: value, metadata: value }, '<div></div>'),
		group({ style: value, layout: value, settings: value }),
	].join('');
}
