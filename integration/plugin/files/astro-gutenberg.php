<?php
/**
 * Plugin Name: Astro Gutenberg
 * Description: Connects the editor to the Astro site: its blocks, and its previews. `astro-gutenberg plugin` writes these files anew each time.
 * Version: 1
 * Requires at least: 6.5
 * Requires PHP: 7.0
 * License: GPL-2.0-or-later
 * Update URI: false
 */

defined('ABSPATH') || exit;

(function () {
	// As objects, since PHP would turn an empty one into a list.
	$data = wp_json_file_decode(__DIR__ . '/plugin.json');
	if (!$data) {
		return;
	}
	(require __DIR__ . '/blocks.php')($data->blocks);
	if (isset($data->preview)) {
		(require __DIR__ . '/preview.php')($data->preview);
	}
})();
