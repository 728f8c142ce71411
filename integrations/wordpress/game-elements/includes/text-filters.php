<?php
/**
 * Keeps the filters that add paragraphs, curl quotes and draw smilies out of worlds.
 *
 * They all leave a <pre> alone, so each world stands in one while they run. Swapping worlds for
 * tokens instead would hide them from the escaping of whatever filter moves a token.
 */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

/** The opening and the closing. Authors cannot know them, so only ours are taken out again. */
function shield(): array {
	static $key;
	$key ??= bin2hex( random_bytes( 8 ) );
	return array( "<pre data-$key>", "<!--$key--></pre>" );
}

function raise_shields( $content ) {
	if ( ! is_string( $content ) || false === stripos( $content, 'game-world' ) ) {
		return $content;
	}
	[ $opening, $closing ] = shield();

	$result = '';
	$offset = 0;
	foreach ( worlds_in( $content ) as [ $start, $end ] ) {
		$result .= substr( $content, $offset, $start - $offset ) . $opening . substr( $content, $start, $end - $start ) . $closing;
		$offset  = $end;
	}
	return $result . substr( $content, $offset );
}

/** The tags and shortcodes that open or close a world, less those in scripts, samples and attributes. */
function edges_in( string $content ): array {
	$passed_over = '<!--.*?-->|<(script|style|textarea|pre)\b.*?</\1\s*>|\[\[/?game-world';
	$any_tag     = '</?[a-z][^<>]*+>';
	$shortcode   = '\[/?game-world[^\]<>]*+\]';
	preg_match_all( "~$passed_over|$any_tag|$shortcode~is", $content, $matches, PREG_OFFSET_CAPTURE );

	$edges = array();
	foreach ( $matches[0] ?? array() as [ $text, $start ] ) {
		if ( preg_match( '~^([<[]/?)game-world[\s>\]/]~i', $text, $parts ) ) {
			$edges[] = array( $parts[1], $start, $start + strlen( $text ) );
		}
	}
	return $edges;
}

/** Where each world starts and ends. */
function worlds_in( string $content ): \Generator {
	$edges = edges_in( $content );
	foreach ( $edges as $index => [ $kind, $start, $end ] ) {
		[ $next_kind, , $next_end ] = $edges[ $index + 1 ] ?? array( '', 0, 0 );
		if ( "$kind/" === $next_kind ) {
			yield array( $start, $next_end );
		} elseif ( '[' === $kind ) {
			yield array( $start, $end );
		}
	}
}

function lower_shields( $content ) {
	return is_string( $content ) ? str_replace( shield(), '', $content ) : $content;
}

foreach ( array( 'the_content', 'widget_text_content', 'widget_block_content' ) as $filter ) {
	// Before blocks, since the Shortcode block adds paragraphs too, and again for what they print.
	add_filter( $filter, __NAMESPACE__ . '\raise_shields', 7 );
	add_filter( $filter, __NAMESPACE__ . '\raise_shields', 9 );
	// After smilies.
	add_filter( $filter, __NAMESPACE__ . '\lower_shields', 21 );
}
