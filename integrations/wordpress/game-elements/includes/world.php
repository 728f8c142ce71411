<?php
/** The HTML of a block or a shortcode. Whoever wrote them, all of it is filtered or escaped here. */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

/**
 * @param array  $attributes Those of the world and of its scene, and `ratio`. Others are dropped.
 * @param string $markup     Tags for the inside of the world, or a whole world.
 */
function render_world( array $attributes, string $markup ): string {
	$markup = wp_kses_post( close_tags( $markup ) );
	if ( preg_match( '/<game-world[\s>]/i', $markup ) ) {
		return enqueue_if_used( $markup );
	}
	$allowed = allow_list();
	$world   = attribute_text( $attributes, $allowed['game-world'] ) . ratio_style( $attributes['ratio'] ?? '' );
	$scene   = attribute_text( $attributes, array_diff( $allowed['game-scene'], $allowed['game-world'] ) );
	if ( '' !== $scene ) {
		// Tags beside a scene join it.
		$markup = "<game-scene$scene></game-scene>$markup";
	}
	return '' === trim( $markup ) ? '' : enqueue_if_used( "<game-world$world>$markup</game-world>" );
}

/** In HTML, `<game-mesh />` stays open and takes in the tags after it. */
function close_tags( string $markup ): string {
	return preg_replace( '~<([a-z][a-z0-9]*+-[a-z0-9-]++)([^<>]*)/>~i', '<$1$2></$1>', $markup ) ?? $markup;
}

function attribute_text( array $attributes, array $allowed_names ): string {
	$text = '';
	foreach ( array_intersect_key( $attributes, array_flip( $allowed_names ) ) as $name => $value ) {
		if ( in_array( $name, wp_kses_uri_attributes(), true ) ) {
			$value = wp_kses_bad_protocol( $value, array( 'http', 'https' ) );
		}
		$text .= sprintf( ' %s="%s"', $name, esc_attr( $value ) );
	}
	return $text;
}

/** From "4/3", "4:3" or "1.5". Only a number of ours reaches the style. */
function ratio_style( string $ratio ): string {
	if ( ! preg_match( '~^\s*([\d.]{1,8})\s*(?:[/:]\s*([\d.]{1,8})\s*)?$~', $ratio, $parts ) ) {
		return '';
	}
	$number = (float) $parts[1] / max( (float) ( $parts[2] ?? 1 ), 0.001 );
	return sprintf( ' style="aspect-ratio: %.4F"', min( max( $number, 0.25 ), 8 ) );
}
