import { afterAll, beforeAll, expect, it } from 'vitest';
import { appendBlock, parseBlocks, serializeBlocks, updateAttributes } from '../../src/block-api/index.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { block, group } from './markup.ts';

let wordpress: WordPress;
beforeAll(async () => {
	wordpress = await startWordPress();
});
afterAll(() => wordpress.close());

it('writes edited markup that WordPress saves, parses and renders', async () => {
	const note = 'a --> <b>"c"</b> & d\\';
	let blocks = parseBlocks(group(block('heading', {}, '<h2>Old</h2>'), block('list', {}, '<ul><li>a</li></ul>')));
	blocks = updateAttributes(blocks, [0, 0], { content: 'New <em>title</em>', level: 3, metadata: { name: note } });
	blocks = appendBlock(blocks, [0, 1], { name: 'core/list-item', attributes: { content: 'b' } });

	const { parsed, html } = await wordpress.run(
		`wp_set_current_user(1);
		$content = get_post(wp_insert_post(wp_slash(['post_content' => $input])))->post_content;
		return ['parsed' => parse_blocks($content), 'html' => do_blocks($content)];`,
		serializeBlocks(blocks),
	);
	expect(parsed).toMatchObject([
		{
			blockName: 'core/group',
			innerBlocks: [
				{ blockName: 'core/heading', attrs: { level: 3, metadata: { name: note } } },
				{ blockName: 'core/list', innerBlocks: [{ innerHTML: '<li>a</li>' }, { innerHTML: '<li>b</li>' }] },
			],
		},
	]);
	expect(html).toContain('<h3 class="wp-block-heading">New <em>title</em></h3>');
});
