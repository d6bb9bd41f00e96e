<?php
// Tells the script each attachment's full size and page, which it could otherwise only guess.

defined( 'ABSPATH' ) || exit;

/**
 * The attributes for an image that shows this attachment. Feeds, the editor and the REST API get none.
 */
function myriapod_lightbox_describe_attachment( $id, $src ) {
	$full = did_action( 'template_redirect' ) && ! is_feed() ? wp_get_attachment_image_src( $id, 'full' ) : false;
	// Content from another site keeps that site's ids, which here belong to other files.
	if ( ! $full || myriapod_lightbox_file_stem( $full[0] ) !== myriapod_lightbox_file_stem( $src ) ) {
		return array();
	}
	return array(
		'data-lightbox-full' => $full[0],
		'data-lightbox-size' => "$full[1]x$full[2]",
		'data-lightbox-page' => get_attachment_link( $id ),
	);
}

/**
 * A file's name without what WordPress adds to it for each size.
 */
function myriapod_lightbox_file_stem( $url ) {
	return preg_replace( '/(-\d+x\d+|-scaled|-rotated)*\.\w+$/', '', wp_basename( (string) wp_parse_url( $url, PHP_URL_PATH ) ) );
}

/**
 * For the images that WordPress writes as it shows a page: featured images, and those of [gallery].
 */
function myriapod_lightbox_image_attributes( $attributes, $attachment ) {
	return $attachment ? $attributes + myriapod_lightbox_describe_attachment( $attachment->ID, $attributes['src'] ?? '' ) : $attributes;
}
add_filter( 'wp_get_attachment_image_attributes', 'myriapod_lightbox_image_attributes', 10, 2 );

/**
 * For the images that are saved in a post's text.
 */
function myriapod_lightbox_content_images( $content ) {
	$describe = function ( $image ) {
		list( $tag, $rest ) = $image;
		$is_attachment      = preg_match( '/\bwp-image-(\d+)/', $tag, $id ) && preg_match( '/\ssrc=["\']([^"\']+)/', $tag, $src );
		if ( ! $is_attachment || false !== strpos( $tag, ' data-lightbox-full=' ) ) {
			return $tag;
		}
		$attributes = '';
		foreach ( myriapod_lightbox_describe_attachment( (int) $id[1], $src[1] ) as $name => $value ) {
			$attributes .= sprintf( ' %s="%s"', $name, esc_attr( $value ) );
		}
		return "<img$attributes$rest";
	};
	// Scripts and text areas are matched whole, so that an image tag in their text stays as it is.
	return preg_replace_callback( '#<(?:script|textarea)\b.*?</(?:script|textarea)>(*SKIP)(*FAIL)|<img(\s[^>]*>)#is', $describe, $content ) ?? $content;
}
// After blocks and shortcodes have become HTML.
add_filter( 'the_content', 'myriapod_lightbox_content_images', 20 );
