<?php
// Makes an account for each role, with ids that leave the low ones to an export's authors.
global $wpdb;
$accounts = [];
foreach (['administrator', 'editor', 'author'] as $index => $role) {
	$id = 900001 + $index;
	$name = "test-$role";
	$login = wp_generate_password(24, false);
	$wpdb->insert($wpdb->users, [
		'ID' => $id,
		'user_login' => $name,
		'user_nicename' => "$role-account",
		'display_name' => "Test $role",
		'user_email' => "$role@example.com",
		'user_pass' => wp_hash_password($login),
		'user_registered' => current_time('mysql', true),
	]);
	(new WP_User($id))->set_role($role);
	update_user_meta($id, 'rich_editing', 'true');
	[$password] = WP_Application_Passwords::create_new_application_password($id, ['name' => 'astro-gutenberg']);
	$accounts[$role] = ['user' => $name, 'password' => $password, 'loginPassword' => $login];
}
return $accounts;
