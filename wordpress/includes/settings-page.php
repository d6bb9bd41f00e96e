<?php
// Settings → Lightbox. The Settings API checks the nonce, and that the user may manage options.

defined( 'ABSPATH' ) || exit;

function myriapod_lightbox_register_settings() {
	register_setting( 'myriapod_lightbox', 'myriapod_lightbox', array( 'type' => 'object', 'sanitize_callback' => 'myriapod_lightbox_check_settings' ) );
	add_settings_section( 'viewer', esc_html__( 'The viewer', 'myriapod-lightbox' ), '__return_null', 'myriapod-lightbox' );
	add_settings_section( 'pictures', esc_html__( 'What opens', 'myriapod-lightbox' ), '__return_null', 'myriapod-lightbox' );
	foreach ( myriapod_lightbox_fields() as $name => $field ) {
		$arguments = array( 'name' => $name, 'field' => $field, 'label_for' => "myriapod-lightbox-$name" );
		add_settings_field( $name, esc_html( $field['label'] ), 'myriapod_lightbox_show_field', 'myriapod-lightbox', $field['section'], $arguments );
	}
}
add_action( 'admin_init', 'myriapod_lightbox_register_settings' );

function myriapod_lightbox_add_page() {
	add_options_page( __( 'Myriapod Lightbox', 'myriapod-lightbox' ), __( 'Lightbox', 'myriapod-lightbox' ), 'manage_options', 'myriapod-lightbox', 'myriapod_lightbox_show_page' );
}
add_action( 'admin_menu', 'myriapod_lightbox_add_page' );

function myriapod_lightbox_link_to_page( $links ) {
	if ( current_user_can( 'manage_options' ) ) {
		$url = admin_url( 'options-general.php?page=myriapod-lightbox' );
		array_unshift( $links, sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html__( 'Settings', 'myriapod-lightbox' ) ) );
	}
	return $links;
}
add_filter( 'plugin_action_links_' . plugin_basename( MYRIAPOD_LIGHTBOX_FILE ), 'myriapod_lightbox_link_to_page' );

function myriapod_lightbox_show_page() {
	printf( '<div class="wrap"><h1>%s</h1><form action="options.php" method="post">', esc_html( get_admin_page_title() ) );
	settings_fields( 'myriapod_lightbox' );
	do_settings_sections( 'myriapod-lightbox' );
	submit_button();
	echo '</form></div>';
}

function myriapod_lightbox_show_field( $arguments ) {
	$name     = $arguments['name'];
	$field    = $arguments['field'];
	$settings = myriapod_lightbox_settings();
	$value    = $settings[ $name ];
	$key      = esc_attr( "myriapod_lightbox[$name]" );
	$identity = sprintf( 'id="%s" name="%s"', esc_attr( $arguments['label_for'] ), $key );
	$help     = esc_html( $field['help'] );

	if ( 'switch' === $field['type'] ) {
		// A box that is not ticked sends nothing, so the hidden field speaks for it.
		printf( '<input type="hidden" name="%s" value="0"><label><input type="checkbox" %s value="1" %s> %s</label>', $key, $identity, checked( $value, true, false ), $help );
	} elseif ( 'choice' === $field['type'] ) {
		printf( '<select %s>', $identity );
		foreach ( $field['choices'] as $choice => $label ) {
			printf( '<option value="%s" %s>%s</option>', esc_attr( $choice ), selected( $value, $choice, false ), esc_html( $label ) );
		}
		printf( '</select><p class="description">%s</p>', $help );
	} else {
		$kind = 'number' === $field['type'] ? sprintf( 'type="number" min="%d" max="%d"', $field['min'], $field['max'] ) : 'type="text" class="regular-text code" spellcheck="false"';
		printf( '<input %s %s value="%s"><p class="description">%s</p>', $kind, $identity, esc_attr( $value ), $help );
	}

	if ( ( myriapod_lightbox_options()[ $name ] ?? $value ) !== $value ) {
		printf( '<p><strong>%s</strong></p>', esc_html__( 'Your theme or another plugin sets this in code, which wins over this page.', 'myriapod-lightbox' ) );
	}
}
