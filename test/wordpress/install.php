<?php
// Installs WordPress, and then the plugin from its zip, as the upload form does.

[ , $site, $zip ] = $argv;
define( 'WP_INSTALLING', true );
require "$site/wp-load.php";
require_once ABSPATH . 'wp-admin/includes/upgrade.php';
require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';

wp_install( 'Walks', 'admin', 'admin@example.com', false, '', 'admin' );
wp_insert_user( array( 'user_login' => 'editor', 'user_pass' => 'editor', 'role' => 'editor' ) );
$wp_rewrite->set_permalink_structure( '/%postname%/' );
$wp_rewrite->flush_rules( false );

$upgrader = new Plugin_Upgrader( new Automatic_Upgrader_Skin() );
if ( true !== $upgrader->install( $zip ) || null !== activate_plugin( $upgrader->plugin_info() ) ) {
	throw new Exception( 'The plugin did not install: ' . implode( ' ', $upgrader->skin->get_upgrade_messages() ) );
}
