<?php
namespace Import;

class Authors {
	private array $ids = [];

	function __construct(Export $export) {
		foreach ($export->wp($export->channel)->author ?? [] as $node) {
			$user = $export->row($node, ['ID' => 'author_id', 'user_login' => 'author_login', 'user_email' => 'author_email', 'display_name' => 'author_display_name']);
			$id = $this->id_of($user['user_login'] ?? '', $user);
			foreach ($export->row($node, ['first_name' => 'author_first_name', 'last_name' => 'author_last_name']) as $key => $name) {
				update_user_meta($id, $key, wp_slash($name));
			}
		}
	}

	/** Makes the account if there is none yet, since an item may name an author whom the export does not list. */
	function id_of(string $login, array $user = []): int {
		global $wpdb;
		if ($login === '') return 0;
		if (isset($this->ids[$login])) return $this->ids[$login];
		$id = insert($wpdb->users, 'ID', $user + ['user_login' => $login, 'user_nicename' => sanitize_title($login), 'display_name' => $login]);
		clean_user_cache($id);
		(new \WP_User($id))->set_role('author');
		return $this->ids[$login] = $id;
	}
}
