<?php
/** [game-world src="level.glb"], or [game-world]game tags[/game-world]. */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

function render_shortcode( $given, $content ): string {
	$attributes = array();
	foreach ( is_array( $given ) ? $given : array() as $name => $value ) {
		// A name with no value arrives as a value with no name.
		if ( is_int( $name ) ) {
			$attributes[ strtolower( $value ) ] = '';
		} else {
			$attributes[ $name ] = $value;
		}
	}
	return render_world( $attributes, (string) $content );
}
add_shortcode( 'game-world', __NAMESPACE__ . '\render_shortcode' );
