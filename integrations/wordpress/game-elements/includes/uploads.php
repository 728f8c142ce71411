<?php
/**
 * Lets the media library take the game's file types.
 *
 * A server that does not know an ending sends no type, and a browser then guesses one from the
 * first bytes. So a file must begin as its type does, and never as a page would.
 */

namespace GameElements;

defined( 'ABSPATH' ) || exit;

const JSON_START  = '/^(\xEF\xBB\xBF)?\s*[{[]/';
const NOT_A_PAGE  = '/^(?!(\xEF\xBB\xBF)?\s*+(<[a-z!?]|$))/i';
const HEAD_LENGTH = 4096;

// With a type of image/…, WordPress would try to make thumbnails.
const FILE_TYPES = array(
	'glb'  => array( 'model/gltf-binary', '/^glTF/' ),
	'gltf' => array( 'model/gltf+json', JSON_START ),
	'bin'  => array( 'application/octet-stream', NOT_A_PAGE ),
	'ktx2' => array( 'application/octet-stream', '/^\xABKTX 20/' ),
	'hdr'  => array( 'application/octet-stream', '/^#\?/' ),
	'exr'  => array( 'application/octet-stream', '/^v\/1\x01/' ),
	'ink'  => array( 'text/plain', NOT_A_PAGE ),
	'json' => array( 'application/json', JSON_START ),
);

function add_file_types( $types ) {
	return $types + array_map( fn( $type ) => $type[0], FILE_TYPES );
}
// Before a network of sites narrows the list to its own.
add_filter( 'upload_mimes', __NAMESPACE__ . '\add_file_types', 9 );

/** PHP knows few of these types by their content, and takes a scene file for a page. */
function check_upload( $result, $file, $name, $types ) {
	$claimed = wp_check_filetype( $name, $types );
	$ending  = strtolower( (string) $claimed['ext'] );
	if ( ! ( isset( FILE_TYPES[ $ending ] ) || 'txt' === $ending ) || ! is_file( $file ) ) {
		return $result;
	}
	$head = (string) file_get_contents( $file, false, null, 0, HEAD_LENGTH );
	// Servers send .txt as plain text, which no browser runs.
	if ( preg_match( 'txt' === $ending ? '/<game-/i' : FILE_TYPES[ $ending ][1], $head ) ) {
		return $claimed + $result;
	}
	return 'txt' === $ending ? $result : array_fill_keys( array( 'ext', 'type' ), false ) + $result;
}
add_filter( 'wp_check_filetype_and_ext', __NAMESPACE__ . '\check_upload', 10, 4 );

/** Uploads by XML-RPC go by their ending alone. */
function check_upload_bits( $upload ) {
	$ending = is_array( $upload ) ? strtolower( pathinfo( $upload['name'], PATHINFO_EXTENSION ) ) : '';
	if ( isset( FILE_TYPES[ $ending ] ) && ! preg_match( FILE_TYPES[ $ending ][1], substr( $upload['bits'], 0, HEAD_LENGTH ) ) ) {
		return __( 'The content of this file does not match its ending.', 'game-elements' );
	}
	return $upload;
}
add_filter( 'wp_upload_bits', __NAMESPACE__ . '\check_upload_bits' );
