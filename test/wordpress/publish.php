<?php
// Uploads the pictures, and publishes a post for each way that WordPress has of showing them.

require "$argv[1]/wp-load.php";
require_once ABSPATH . 'wp-admin/includes/admin.php';
wp_set_current_user( 1 );
update_option( 'uploads_use_yearmonth_folders', 0 );

$ids = array();
foreach ( glob( ABSPATH . 'camera/*.jpg' ) as $file ) {
	$name         = basename( $file, '.jpg' );
	$upload       = array( 'name' => "$name.jpg", 'tmp_name' => $file );
	$ids[ $name ] = media_handle_sideload( $upload, 0, $name, array( 'post_excerpt' => "The $name" ) );
	if ( is_wp_error( $ids[ $name ] ) ) {
		throw new Exception( $ids[ $name ]->get_error_message() );
	}
}

function image_block( $id, $caption, $is_linked = false ) {
	$image = sprintf( '<img src="%s" alt="" class="wp-image-%d"/>', wp_get_attachment_image_url( $id, 'large' ), $id );
	$inner = $is_linked ? sprintf( '<a href="%s">%s</a>', wp_get_attachment_url( $id ), $image ) : $image;
	$text  = $caption ? "<figcaption class=\"wp-element-caption\">$caption</figcaption>" : '';
	return "<!-- wp:image {\"id\":$id} --><figure class=\"wp-block-image size-large\">$inner$text</figure><!-- /wp:image -->";
}

$posts = array(
	'block-image'   => image_block( $ids['harbour'], 'At <em>dawn</em>' ) . image_block( $ids['dunes'], 'Linked', true ),
	'block-gallery' => '<!-- wp:gallery --><figure class="wp-block-gallery has-nested-images columns-default is-cropped">'
		. image_block( $ids['ridge'], 'Own caption' ) . image_block( $ids['lake'], '' )
		. '<figcaption class="blocks-gallery-caption">The whole gallery</figcaption></figure><!-- /wp:gallery -->',
	'caption'       => '[caption width="300"]' . get_image_tag( $ids['lake'], 'Alt', '', 'none', 'medium' ) . ' Still water[/caption]',
	'gallery'       => sprintf( '[gallery ids="%d,%d,%d"]', $ids['harbour'], $ids['dunes'], $ids['ridge'] ),
);
foreach ( $posts as $name => $content ) {
	wp_insert_post( array( 'post_title' => $name, 'post_content' => $content, 'post_status' => 'publish' ) );
}
