<?php
// Installs WordPress without its sample post, page and comment.
if (!function_exists('wp_install_defaults')) {
	function wp_install_defaults() {
		wp_insert_term('Uncategorized', 'category');
	}
}
require_once ABSPATH . 'wp-admin/includes/upgrade.php';
wp_install('Test site', 'installer', 'installer@example.com', true, '', wp_generate_password());
update_option('permalink_structure', '/%year%/%monthnum%/%day%/%postname%/');
update_option('rewrite_rules', '');
