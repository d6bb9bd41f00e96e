<?php
// Puts the script on the site's pages, with the options on its tag.

defined( 'ABSPATH' ) || exit;

function myriapod_lightbox_enqueue() {
	wp_enqueue_script( 'myriapod-lightbox', plugins_url( 'lightbox.js', MYRIAPOD_LIGHTBOX_FILE ), array(), MYRIAPOD_LIGHTBOX_VERSION, true );
}
add_action( 'wp_enqueue_scripts', 'myriapod_lightbox_enqueue' );

/**
 * The options for the script: the settings that differ from their defaults, and over them what the filter gives.
 */
function myriapod_lightbox_options() {
	$fields  = myriapod_lightbox_fields();
	$changed = array();
	foreach ( myriapod_lightbox_settings() as $name => $value ) {
		if ( $value !== $fields[ $name ]['default'] ) {
			$changed[ $name ] = $value;
		}
	}

	/**
	 * Filters the options, named as the script's attributes are, less "data-". A setting that it leaves out stays.
	 *
	 * @param array $options For example array( 'loop' => true, 'label-close' => 'Fermer' ).
	 */
	$filtered = apply_filters( 'myriapod_lightbox_options', $changed );
	return array_merge( $changed, array_change_key_case( array_filter( (array) $filtered, 'is_scalar' ) ) );
}

/**
 * Whether other code counts on the script having run before it, which deferring would undo.
 */
function myriapod_lightbox_has_followers() {
	$scripts = wp_scripts();
	foreach ( $scripts->registered as $script ) {
		if ( in_array( 'myriapod-lightbox', $script->deps, true ) ) {
			return true;
		}
	}
	return (bool) $scripts->get_data( 'myriapod-lightbox', 'after' );
}

/**
 * Writes the options on the script's tag. The HTML also holds any inline scripts of the handle, which stay as they are.
 */
function myriapod_lightbox_script_tag( $html, $handle ) {
	if ( 'myriapod-lightbox' !== $handle ) {
		return $html;
	}

	$attributes = myriapod_lightbox_has_followers() ? '' : ' defer';
	foreach ( myriapod_lightbox_options() as $name => $value ) {
		$text        = is_bool( $value ) ? wp_json_encode( $value ) : $value;
		$attributes .= sprintf( ' data-%s="%s"', sanitize_key( $name ), esc_attr( $text ) );
	}

	$add_attributes = function ( $script ) use ( $attributes ) {
		list( $whole, $opening, $rest ) = $script;
		return preg_match( '/\ssrc=/', $opening ) ? $opening . $attributes . $rest : $whole;
	};
	return preg_replace_callback( '#(<script\b[^>]*)(>.*?</script>)#is', $add_attributes, $html ) ?? $html;
}
add_filter( 'script_loader_tag', 'myriapod_lightbox_script_tag', 10, 2 );
