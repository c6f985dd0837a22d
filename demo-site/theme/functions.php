<?php
/** Loads the theme's translations and its stylesheet. Colours, type and spacing are in theme.json. */

add_action( 'after_setup_theme', function () {
	load_theme_textdomain( 'afterglow', get_template_directory() . '/languages' );
	add_editor_style( 'style.css' );
} );

add_action( 'wp_enqueue_scripts', function () {
	wp_enqueue_style( 'afterglow', get_stylesheet_uri(), array(), wp_get_theme()->get( 'Version' ) );
} );
