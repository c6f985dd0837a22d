<?php
// Answers in the shapes of the VIP Block Data API and of wp-rest-blocks, as the option `block_data` chooses.
function acme_block_data($blocks, $name, $attributes) {
	$named = array_filter($blocks, fn ($block) => $block['blockName']);
	return array_values(array_map(fn ($block) => [
		$name => $block['blockName'],
		$attributes => $block['attrs'],
		'innerBlocks' => acme_block_data($block['innerBlocks'], $name, $attributes),
	], $named));
}

add_action('rest_api_init', function () {
	$plugin = get_option('block_data');
	$blocks = fn ($id) => parse_blocks(get_post($id)->post_content);
	if ($plugin === 'vip') {
		register_rest_route('vip-block-data-api/v1', 'posts/(?P<id>\d+)/blocks', [
			'permission_callback' => '__return_true',
			'callback' => fn ($request) => has_blocks((int) $request['id'])
				? ['blocks' => acme_block_data($blocks($request['id']), 'name', 'attributes')]
				: new WP_Error('vip-block-data-api-no-blocks', 'No blocks.', ['status' => 400]),
		]);
	} elseif ($plugin) {
		register_rest_field('post', 'has_blocks', ['get_callback' => fn ($post) => has_blocks($post['id'])]);
		register_rest_field('post', $plugin, ['get_callback' => fn ($post) => acme_block_data($blocks($post['id']), 'blockName', 'attrs')]);
	}
});
