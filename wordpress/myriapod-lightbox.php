<?php
/**
 * Plugin Name:       Myriapod Lightbox
 * Description:       Opens the pictures of your posts in a viewer with swipe, zoom, captions and links to share. There is nothing to set up.
 * Version:           {{version}}
 * Requires at least: 5.0
 * Requires PHP:      7.0
 * License:           MIT
 */

defined( 'ABSPATH' ) || exit;

function myriapod_lightbox_enqueue() {
	wp_enqueue_script( 'myriapod-lightbox', plugins_url( 'lightbox.js', __FILE__ ), array(), '{{version}}', true );
}
add_action( 'wp_enqueue_scripts', 'myriapod_lightbox_enqueue' );

/**
 * Defers the script, and writes the options on its tag.
 */
function myriapod_lightbox_script_tag( $tag, $handle ) {
	if ( 'myriapod-lightbox' !== $handle ) {
		return $tag;
	}

	/**
	 * Filters the options, named as the script's attributes are, less "data-".
	 *
	 * @param array $options For example array( 'loop' => true, 'label-close' => 'Fermer' ).
	 */
	$options    = apply_filters( 'myriapod_lightbox_options', array() );
	$attributes = ' defer';
	foreach ( (array) $options as $name => $value ) {
		$text        = is_bool( $value ) ? wp_json_encode( $value ) : $value;
		$attributes .= sprintf( ' data-%s="%s"', sanitize_key( $name ), esc_attr( $text ) );
	}
	return str_replace( ' src=', $attributes . ' src=', $tag );
}
add_filter( 'script_loader_tag', 'myriapod_lightbox_script_tag', 10, 2 );
