<?php
/**
 * Plugin Name:       game-elements
 * Description:       3D games and models in posts and pages: a block, a shortcode and the game tags.
 * Version:           0.0.0
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       game-elements
 * Update URI:        false
 */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

/** What the build has recorded: `runtime`, the folder of the scripts, or `allowList`. */
function built( string $key ) {
	static $build;
	$build ??= wp_json_file_decode( __DIR__ . '/build.json', array( 'associative' => true ) );
	return $build[ $key ];
}

require __DIR__ . '/includes/allowed-tags.php';
require __DIR__ . '/includes/script.php';
require __DIR__ . '/includes/world.php';
require __DIR__ . '/includes/shortcode.php';
require __DIR__ . '/includes/block.php';
require __DIR__ . '/includes/text-filters.php';
require __DIR__ . '/includes/uploads.php';
