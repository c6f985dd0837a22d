<?php
// Loads the export in $input. SQLite would else wait for the disk after every row.
switch_theme('twentytwentyfour');
$wpdb->query('START TRANSACTION');
require __DIR__ . '/../../test/wordpress/import.php';
$wpdb->query('COMMIT');
