<?php
// Loads the export in $input.
switch_theme('twentytwentyfour');
require __DIR__ . '/../../test/wordpress/import.php';
