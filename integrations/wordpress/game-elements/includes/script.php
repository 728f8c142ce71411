<?php
/** Loads the runtime, on pages that show a world and no others. */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

function script_url(): string {
	return plugins_url( built( 'runtime' ) . '/game-elements.js', PLUGIN_FILE );
}

function register_script(): void {
	// With a version in its address, the chunks that import it would load a second copy.
	wp_register_script( 'game-elements', script_url(), array(), null, true );
}
add_action( 'init', __NAMESPACE__ . '\register_script' );

function as_module( $tag, $handle, $src ) {
	if ( 'game-elements' !== $handle ) {
		return $tag;
	}
	return wp_get_script_tag(
		array(
			'type' => 'module',
			'src'  => $src,
			'id'   => 'game-elements-js',
		)
	);
}
add_filter( 'script_loader_tag', __NAMESPACE__ . '\as_module', 10, 3 );

function enqueue_if_used( $html ) {
	// An excerpt is made from the whole post, and then loses its tags.
	if ( is_string( $html ) && false !== stripos( $html, '<game-world' ) && ! doing_filter( 'get_the_excerpt' ) ) {
		wp_enqueue_script( 'game-elements' );
	}
	return $html;
}
foreach ( array( 'the_content', 'render_block', 'widget_text', 'widget_text_content' ) as $filter ) {
	add_filter( $filter, __NAMESPACE__ . '\enqueue_if_used', 100 );
}
