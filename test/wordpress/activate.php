<?php
// Activates a theme or a plugin, and gives WordPress's reason if it will not.
require_once ABSPATH . 'wp-admin/includes/admin.php';
wp_set_current_user(1);
if (isset($input['plugin'])) {
	$error = activate_plugin($input['plugin']);
	// Most often that is a notice, and the plugin is active all the same.
	if (is_wp_error($error) && $error->get_error_code() === 'unexpected_output') $error = null;
} else {
	$error = wp_get_theme($input['theme'])->errors() ?: validate_theme_requirements($input['theme']);
	if (!is_wp_error($error) && get_stylesheet() !== $input['theme']) switch_theme($input['theme']);
}
return is_wp_error($error) ? wp_strip_all_tags($error->get_error_message()) : null;
