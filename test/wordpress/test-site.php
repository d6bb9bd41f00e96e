<?php
// Keeps the test site to itself, and lets a request choose its theme and the lightbox's options.

add_filter( 'pre_http_request', fn() => new WP_Error( 'offline', 'The test site makes no requests.' ) );
add_filter( 'pre_wp_mail', '__return_false' );
add_filter( 'pre_option_show_avatars', '__return_zero' );

foreach ( array( 'template', 'stylesheet' ) as $option ) {
	add_filter( "pre_option_$option", fn() => sanitize_key( $_COOKIE['theme'] ?? 'twentytwentyone' ) );
}

if ( isset( $_GET['french'] ) ) {
	add_filter( 'myriapod_lightbox_options', fn() => array( 'thumbnails' => false, 'label-close' => 'Fermer "ça"' ) );
}
