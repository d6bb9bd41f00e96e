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
	$ids[ $name ] = media_handle_sideload( $upload, 0, 'Photograph ' . count( $ids ), array( 'post_excerpt' => "The $name" ) );
	if ( is_wp_error( $ids[ $name ] ) ) {
		throw new Exception( $ids[ $name ]->get_error_message() );
	}
}

function image_block( $id, $caption, $link = '' ) {
	$image = sprintf( '<img src="%s" alt="" class="wp-image-%d"/>', wp_get_attachment_image_url( $id, 'large' ), $id );
	$inner = $link ? sprintf( '<a href="%s">%s</a>', $link, $image ) : $image;
	$text  = $caption ? "<figcaption class=\"wp-element-caption\">$caption</figcaption>" : '';
	return "<!-- wp:image {\"id\":$id} --><figure class=\"wp-block-image size-large\">$inner$text</figure><!-- /wp:image -->";
}

$posts = array(
	'block-image'   => image_block( $ids['harbour'], 'At <em>dawn</em>' ) . image_block( $ids['dunes'], 'Linked', wp_get_attachment_url( $ids['dunes'] ) ),
	'block-gallery' => '<!-- wp:gallery --><figure class="wp-block-gallery has-nested-images columns-default is-cropped">'
		. image_block( $ids['ridge'], 'Own caption' ) . image_block( $ids['lake'], '' )
		. '<figcaption class="blocks-gallery-caption">The whole gallery</figcaption></figure><!-- /wp:gallery -->',
	'caption'       => '[caption width="300"]' . get_image_tag( $ids['lake'], 'Alt', '', 'none', 'medium' ) . ' Still water[/caption]',
	'gallery'       => sprintf( '[gallery ids="%d,%d,%d"]', $ids['harbour'], $ids['dunes'], $ids['ridge'] ),
	// The attachments' titles, and so their pages, are not named after their files.
	'attachments'   => '<!-- wp:gallery --><figure class="wp-block-gallery has-nested-images columns-default is-cropped">'
		. image_block( $ids['ridge'], 'Over the tile', get_attachment_link( $ids['ridge'] ) )
		. image_block( $ids['lake'], '', get_attachment_link( $ids['lake'] ) )
		. image_block( $ids['dunes'], '', home_url( '/caption/' ) ) . '</figure><!-- /wp:gallery -->',
	'imported'      => str_replace( "wp-image-{$ids['lake']}", "wp-image-{$ids['ridge']}", image_block( $ids['lake'], '' ) ),
	'layers'        => '<!-- wp:post-featured-image {"overlayColor":"black","dimRatio":50} /-->'
		. sprintf(
			'<!-- wp:cover --><div class="wp-block-cover"><span aria-hidden="true" class="wp-block-cover__background has-background-dim"></span><img class="wp-block-cover__image-background wp-image-%d" alt="Cover" src="%s"/><div class="wp-block-cover__inner-container"><p>Words on the cover</p></div></div><!-- /wp:cover -->',
			$ids['dunes'],
			wp_get_attachment_url( $ids['dunes'] )
		)
		. sprintf(
			'<!-- wp:media-text --><div class="wp-block-media-text is-image-fill"><figure class="wp-block-media-text__media" style="background-image:url(%2$s)"><img src="%2$s" alt="Beside" class="wp-image-%1$d size-full"/></figure><div class="wp-block-media-text__content"><p>Words</p></div></div><!-- /wp:media-text -->',
			$ids['ridge'],
			wp_get_attachment_url( $ids['ridge'] )
		),
);
foreach ( $posts as $name => $content ) {
	$post = wp_insert_post( array( 'post_title' => $name, 'post_content' => $content, 'post_status' => 'publish' ) );
	if ( 'layers' === $name ) {
		set_post_thumbnail( $post, $ids['harbour'] );
	}
}
