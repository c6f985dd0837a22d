<?php
add_theme_support('wp-block-styles');
add_theme_support('responsive-embeds');
add_action('wp_enqueue_scripts', function () {
	wp_enqueue_style('harbour', get_stylesheet_uri());
	wp_add_inline_style('harbour', '.story-body li { color: #164; }');
});
