import { parse } from '@wordpress/block-serialization-default-parser';
import { installPackages } from '../../test/support/install.ts';

export interface Converter {
	name: string;
	/** Gives HTML, or data whose strings hold the text. */
	convert(markup: string): unknown;
}

/** Each is used as its README says, with its default options. */
export async function loadConverters(): Promise<Converter[]> {
	await installPackages(import.meta.dirname);
	const { convertBlocks, registerAllBlockHandlers } = await import('wp-block-to-html');
	const { gutenbergToPortableText } = await import('@emdash-cms/gutenberg-to-portable-text');
	registerAllBlockHandlers();
	return [
		// It takes parsed blocks, so WordPress's parser is part of its time.
		{ name: 'wp-block-to-html', convert: (markup) => convertBlocks(parse(markup)) },
		{ name: '@emdash-cms/gutenberg-to-portable-text', convert: (markup) => gutenbergToPortableText(markup) },
	];
}
