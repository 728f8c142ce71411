<?php
/** Lets authors without `unfiltered_html` keep the game tags in posts. Comments get none. */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

/** Each game tag, with the list of its attributes. */
function allow_list(): array {
	/** A site that defines components of its own adds their attributes here. */
	return apply_filters( 'game_elements_allow_list', built( 'allowList' ) );
}

function allow_in_posts( $tags, $context ) {
	if ( 'post' !== $context ) {
		return $tags;
	}
	foreach ( allow_list() as $tag => $attributes ) {
		$tags[ $tag ] = array_fill_keys( $attributes, true );
	}
	return $tags;
}
add_filter( 'wp_kses_allowed_html', __NAMESPACE__ . '\allow_in_posts', 10, 2 );
