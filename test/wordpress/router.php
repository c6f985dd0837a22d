<?php
// For PHP's own server, which would answer 404 to a permalink with a dot: runs the script that the request names.
$_SERVER['SCRIPT_NAME'] = $_SERVER['PHP_SELF'] = rawurldecode($_SERVER['HTTP_X_SCRIPT']);
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . $_SERVER['SCRIPT_NAME'];
unset($_SERVER['HTTP_X_SCRIPT'], $_SERVER['PATH_INFO']);
chdir(dirname($_SERVER['SCRIPT_FILENAME']));
require $_SERVER['SCRIPT_FILENAME'];
