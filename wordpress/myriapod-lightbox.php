<?php
/**
 * Plugin Name:       Myriapod Lightbox
 * Description:       Opens the pictures and videos of your posts in a viewer with swipe, zoom, captions and links to share. There is nothing to set up.
 * Version:           {{version}}
 * Requires at least: 5.0
 * Requires PHP:      7.0
 * License:           MIT
 * Text Domain:       myriapod-lightbox
 * Domain Path:       /languages
 * Update URI:        false
 */

defined( 'ABSPATH' ) || exit;

define( 'MYRIAPOD_LIGHTBOX_FILE', __FILE__ );
define( 'MYRIAPOD_LIGHTBOX_VERSION', '{{version}}' );

require_once __DIR__ . '/includes/settings.php';
require_once __DIR__ . '/includes/settings-page.php';
require_once __DIR__ . '/includes/script.php';
require_once __DIR__ . '/includes/attachments.php';

function myriapod_lightbox_load_translations() {
	load_plugin_textdomain( 'myriapod-lightbox', false, dirname( plugin_basename( __FILE__ ) ) . '/languages' );
}
add_action( 'init', 'myriapod_lightbox_load_translations' );
