<?php
/** The block. It is rendered here for the editor's preview too, so that is filtered as well. */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

function register_block(): void {
	wp_register_script(
		'game-elements-block',
		plugins_url( 'block/editor.js', PLUGIN_FILE ),
		array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-element', 'wp-i18n' ),
		filemtime( dirname( PLUGIN_FILE ) . '/block/editor.js' ),
		true
	);
	wp_localize_script( 'game-elements-block', 'gameElementsBlock', array( 'script' => script_url() ) );
	register_block_type( dirname( PLUGIN_FILE ) . '/block', array( 'render_callback' => __NAMESPACE__ . '\render_world_block' ) );
}
add_action( 'init', __NAMESPACE__ . '\register_block' );

function render_world_block( array $attributes ): string {
	$own   = wp_array_slice_assoc( $attributes, array( 'src', 'label', 'poster', 'ratio' ) );
	$world = render_world( array_filter( $own, 'strlen' ), $attributes['markup'] ?? '' );
	return '' === $world ? '' : sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), $world );
}
