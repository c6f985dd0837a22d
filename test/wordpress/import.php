<?php
// Replaces the site's content with that of the export in $input, or says what is wrong with the export. It writes rows
// directly, so that ids, dates and markup stay exactly as they are, and moves the export's URLs to this site.
namespace Import;

foreach (['export', 'authors', 'terms', 'items', 'permalinks', 'settings'] as $part) require_once __DIR__ . "/import/$part.php";

global $wpdb;
$document = parse($input);
if ($document === false) {
	[$error] = libxml_get_errors();
	return "is not well-formed XML (line $error->line: " . trim($error->message) . ')';
}
$export = new Export($document->channel);

// SQLite would else wait for the disk after every row.
$wpdb->query('START TRANSACTION');
foreach (['posts', 'postmeta', 'comments', 'commentmeta', 'terms', 'termmeta', 'term_taxonomy', 'term_relationships'] as $table) {
	$wpdb->query("DELETE FROM {$wpdb->$table}");
}
$wpdb->query("DELETE FROM $wpdb->users WHERE user_login NOT IN ('test-administrator', 'test-editor', 'test-author')");
$wpdb->query("DELETE FROM $wpdb->usermeta WHERE user_id NOT IN (SELECT ID FROM $wpdb->users)");

$terms = new Terms($export);
$items = add_items($export, new Authors($export), $terms);
$terms->finish();
wp_cache_flush();
$structure = permalink_structure($items);
save_settings($export, $items, $terms, $structure);
$wpdb->query('COMMIT');
