<?php
// Keeps the test site to itself, and lets a request choose its theme, its language, and what other code does to the lightbox.

add_filter( 'pre_http_request', fn() => new WP_Error( 'offline', 'The test site makes no requests.' ) );
add_filter( 'pre_wp_mail', '__return_false' );
add_filter( 'pre_option_show_avatars', '__return_zero' );
remove_action( 'template_redirect', 'redirect_canonical' );
add_filter( 'locale', fn( $locale ) => isset( $_COOKIE['german'] ) ? 'de_DE' : $locale );

foreach ( array( 'template', 'stylesheet' ) as $option ) {
	add_filter( "pre_option_$option", fn() => sanitize_key( $_COOKIE['theme'] ?? 'twentytwentyone' ) );
}

if ( isset( $_GET['french'] ) || isset( $_COOKIE['french'] ) ) {
	add_filter( 'myriapod_lightbox_options', fn() => array( 'thumbnails' => false, 'label-close' => 'Fermer "ça"' ) );
}

if ( isset( $_GET['inline'] ) ) {
	add_action(
		'wp_enqueue_scripts',
		function () {
			wp_add_inline_script( 'myriapod-lightbox', 'seen = [typeof lightbox, "<script src=a>"];', 'before' );
			wp_add_inline_script( 'myriapod-lightbox', 'seen.push(typeof lightbox, "<img src=b>");' );
		},
		20
	);
}
