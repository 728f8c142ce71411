<?php
/** The settings of the test's site, which contacts nobody. */

define( 'DB_NAME', 'wordpress' );
define( 'DB_USER', 'root' );
define( 'DB_PASSWORD', '' );
define( 'DB_HOST', 'localhost:' . dirname( __DIR__ ) . '/socket' );
define( 'DB_CHARSET', 'utf8mb4' );
define( 'WP_HOME', 'http://' . $_SERVER['HTTP_HOST'] );
define( 'WP_SITEURL', WP_HOME );
define( 'WP_HTTP_BLOCK_EXTERNAL', true );
define( 'DISABLE_WP_CRON', true );
define( 'FS_METHOD', 'direct' );
define( 'WP_DEBUG', true );
define( 'WP_DEBUG_DISPLAY', false );
define( 'WP_DEBUG_LOG', dirname( __DIR__ ) . '/php.log' );

$table_prefix = 'wp_';

// WordPress adopts hooks that are set before it loads.
$wp_filter['pre_http_request'][10][] = array(
	'function'      => fn() => new WP_Error( 'offline', 'The test site makes no requests.' ),
	'accepted_args' => 0,
);
$wp_filter['pre_wp_mail'][10][]      = array(
	'function'      => '__return_true',
	'accepted_args' => 0,
);

require_once ABSPATH . 'wp-settings.php';
