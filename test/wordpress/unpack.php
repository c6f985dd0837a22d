<?php
// Lays out WordPress's files. It runs before there is a WordPress.
['root' => $root, 'url' => $url] = $input;

foreach (['wordpress.zip' => $root, 'sqlite.zip' => "$root/wp-content/plugins"] as $name => $folder) {
	$file = __DIR__ . "/$name";
	if (!is_file($file)) continue;
	if (class_exists('ZipArchive')) {
		$zip = new ZipArchive();
		$zip->open($file);
		$zip->extractTo($folder);
		$zip->close();
	} else {
		(new PharData($file))->extractTo($folder, null, true);
	}
	unlink($file);
}
$plugin = "$root/wp-content/plugins/sqlite-database-integration";
if (!is_dir($plugin)) rename("$plugin-main", $plugin);
copy("$plugin/db.copy", "$root/wp-content/db.php");
@unlink("$root/wp-content/database/.ht.sqlite");

$constants = [
	'DB_NAME' => 'wordpress',
	'DB_USER' => '',
	'DB_PASSWORD' => '',
	'DB_HOST' => '',
	'WP_HOME' => $url,
	'WP_SITEURL' => $url,
	// Application passwords need HTTPS anywhere else.
	'WP_ENVIRONMENT_TYPE' => 'local',
	'WP_HTTP_BLOCK_EXTERNAL' => true,
	'DISABLE_WP_CRON' => true,
	// The admin's scripts and styles are outside PHP's files, so PHP cannot join them.
	'CONCATENATE_SCRIPTS' => false,
];
$config = "<?php\n";
foreach ($constants as $name => $value) {
	$config .= "define('$name', " . var_export($value, true) . ");\n";
}
file_put_contents("$root/wp-config.php", $config . '$table_prefix = "wp_"; require_once ABSPATH . "wp-settings.php";');
