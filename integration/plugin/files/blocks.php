<?php
// Registers the blocks that nothing else on the site registers.

defined('ABSPATH') || exit;

return function (array $blocks) {
	$added = [];

	// Last, so that the block of a plugin or a theme always wins.
	add_action('init', function () use ($blocks, &$added) {
		foreach ($blocks as $block) {
			if (WP_Block_Type_Registry::get_instance()->is_registered($block->name)) {
				continue;
			}
			$arguments = [];
			foreach (json_decode(wp_json_encode($block->settings), true) as $field => $value) {
				$arguments[strtolower(preg_replace('/[A-Z]/', '_$0', $field))] = $value;
			}
			register_block_type($block->name, $arguments);
			$added[] = $block;
		}
	}, PHP_INT_MAX);

	add_action('enqueue_block_editor_assets', function () use (&$added) {
		if (!$added) {
			return;
		}
		$json = function ($value) {
			return wp_json_encode($value, JSON_HEX_TAG | JSON_HEX_AMP);
		};
		// A plugin may register a block in its script alone, and the editor would prefer what PHP said of that name.
		$names = $json(array_column($added, 'name'));
		wp_add_inline_script('wp-blocks', "wp.data.dispatch('core/blocks').removeBlockTypes($names);");

		$needs = ['wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-dom-ready', 'wp-element', 'wp-hooks'];
		foreach (['markup', 'controls', 'editor'] as $name) {
			$version = md5_file(__DIR__ . "/$name.js");
			wp_enqueue_script("astro-gutenberg-$name", plugins_url("$name.js", __FILE__), $needs, $version);
			$needs[] = "astro-gutenberg-$name";
		}
		// As a string, so that a key such as __proto__ stays data.
		$text = $json(wp_json_encode($added));
		wp_add_inline_script('astro-gutenberg-markup', "window.astroGutenberg = { blocks: JSON.parse($text) };", 'before');
	}, PHP_INT_MAX);
};
