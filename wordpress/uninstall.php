<?php
// Removes the plugin's one option, from every site of a network.

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

delete_option( 'myriapod_lightbox' );

if ( is_multisite() ) {
	foreach ( get_sites( array( 'fields' => 'ids', 'number' => 0 ) ) as $myriapod_lightbox_site ) {
		delete_blog_option( $myriapod_lightbox_site, 'myriapod_lightbox' );
	}
}
