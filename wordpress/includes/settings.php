<?php
// What can be set, how it is checked, and how it is stored.

defined( 'ABSPATH' ) || exit;

/** The version of the stored option's format. */
const MYRIAPOD_LIGHTBOX_FORMAT = 1;

const MYRIAPOD_LIGHTBOX_LONGEST_SELECTOR = 500;

/**
 * The settings, named as the script's attributes are, less "data-". Each default is the script's own.
 */
function myriapod_lightbox_fields() {
	$switch   = function ( $section, $default, $label, $help ) {
		return array( 'type' => 'switch' ) + compact( 'section', 'default', 'label', 'help' );
	};
	$selector = function ( $label, $help ) {
		return array( 'type' => 'selector', 'section' => 'pictures', 'default' => '' ) + compact( 'label', 'help' );
	};

	return array(
		'thumbnails'         => $switch( 'viewer', true, __( 'Thumbnails', 'myriapod-lightbox' ), __( 'Show a strip of small pictures on large screens', 'myriapod-lightbox' ) ),
		'counter'            => $switch( 'viewer', true, __( 'Counter', 'myriapod-lightbox' ), __( 'Show which picture this is, as in 2 / 9', 'myriapod-lightbox' ) ),
		'loop'               => $switch( 'viewer', false, __( 'Loop', 'myriapod-lightbox' ), __( 'Go from the last picture to the first', 'myriapod-lightbox' ) ),
		'share'              => $switch( 'viewer', true, __( 'Share', 'myriapod-lightbox' ), __( 'Show a button that shares a link to the picture', 'myriapod-lightbox' ) ),
		'download'           => $switch( 'viewer', true, __( 'Download', 'myriapod-lightbox' ), __( 'Show a button that saves the picture', 'myriapod-lightbox' ) ),
		'rotate'             => $switch( 'viewer', true, __( 'Rotate', 'myriapod-lightbox' ), __( 'Show a button that turns the picture', 'myriapod-lightbox' ) ),
		'deep-links'         => $switch( 'viewer', true, __( 'Address', 'myriapod-lightbox' ), __( 'Name the picture on show in the address bar', 'myriapod-lightbox' ) ),
		'slideshow-interval' => array(
			'type'    => 'number',
			'section' => 'viewer',
			'default' => 4000,
			'min'     => 500,
			'max'     => 600000,
			'label'   => __( 'Slideshow', 'myriapod-lightbox' ),
			'help'    => __( 'Milliseconds on each picture. 4000 is four seconds.', 'myriapod-lightbox' ),
		),
		'group'              => array(
			'type'    => 'choice',
			'section' => 'pictures',
			'default' => 'gallery',
			'choices' => array(
				'gallery' => __( 'Each gallery, and the other pictures of each post', 'myriapod-lightbox' ),
				'post'    => __( 'All pictures of a post', 'myriapod-lightbox' ),
				'page'    => __( 'All pictures on the page', 'myriapod-lightbox' ),
				'none'    => __( 'None: each picture opens alone', 'myriapod-lightbox' ),
			),
			'label'   => __( 'Albums', 'myriapod-lightbox' ),
			'help'    => __( 'Which pictures a reader can move between.', 'myriapod-lightbox' ),
		),
		'embeds'             => $switch( 'pictures', false, __( 'YouTube and Vimeo', 'myriapod-lightbox' ), __( 'Play the videos that pictures link to. Those sites are contacted only when a reader opens one', 'myriapod-lightbox' ) ),
		'scope'              => $selector( __( 'Only inside', 'myriapod-lightbox' ), __( 'A CSS selector, such as .entry-content. Leave it empty for all content.', 'myriapod-lightbox' ) ),
		'exclude'            => $selector( __( 'Leave alone', 'myriapod-lightbox' ), __( 'A CSS selector for pictures that must not open, such as .wp-block-cover.', 'myriapod-lightbox' ) ),
		'gallery'            => $selector( __( 'Other galleries', 'myriapod-lightbox' ), __( 'A CSS selector for galleries that your theme or another plugin makes.', 'myriapod-lightbox' ) ),
	);
}

/**
 * The value of every setting: the stored one where that is valid, and else the default.
 */
function myriapod_lightbox_settings() {
	$stored   = (array) get_option( 'myriapod_lightbox', array() );
	$settings = array();
	foreach ( myriapod_lightbox_fields() as $name => $field ) {
		$settings[ $name ] = myriapod_lightbox_read_value( $field, $stored[ $name ] ?? null ) ?? $field['default'];
	}
	return $settings;
}

/**
 * A submitted or stored value in its setting's type, or null if it is not valid.
 */
function myriapod_lightbox_read_value( $field, $value ) {
	if ( ! is_scalar( $value ) ) {
		return null;
	}
	if ( 'switch' === $field['type'] ) {
		return filter_var( $value, FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE );
	}
	$text = trim( (string) $value );
	if ( 'number' === $field['type'] ) {
		return preg_match( '/^\d+$/', $text ) && $text >= $field['min'] && $text <= $field['max'] ? (int) $text : null;
	}
	if ( 'choice' === $field['type'] ) {
		return isset( $field['choices'][ $text ] ) ? $text : null;
	}
	return '' === $text || myriapod_lightbox_is_selector( $text ) ? $text : null;
}

/**
 * Whether a text has the shape of a list of CSS selectors. The browser has the last word, and ignores a wrong one.
 */
function myriapod_lightbox_is_selector( $text ) {
	$grammar = '/(?(DEFINE)
		(?<name> (?!-?\d) (?:[\w-]|[^\x00-\x7f]|\\\\.)++ )
		(?<quoted> "[^"<]*+" | \'[^\'<]*+\' )
		(?<attribute> \[ \s*+ (?&name) \s*+ (?: [~|^$*]?= \s*+ (?:(?&quoted)|(?&name)) \s*+ [is]? )? \] )
		(?<arguments> \( (?: [^()<{};"\']++ | (?&quoted) | (?&arguments) )++ \) )
		(?<detail> [.\#](?&name) | (?&attribute) | :(?&name)(?&arguments)? )
		(?<compound> (?:\*|(?&name)) (?&detail)*+ | (?&detail)++ )
	) ^ (?&compound) (?: (?:\s*+[,>+~]\s*+|\s++) (?&compound) )*+ $/xuD';
	return strlen( $text ) <= MYRIAPOD_LIGHTBOX_LONGEST_SELECTOR && 1 === preg_match( $grammar, $text );
}

/**
 * What to store for a submitted form. A value that is not valid is reported, and its setting stays as it was.
 */
function myriapod_lightbox_check_settings( $submitted ) {
	$settings = myriapod_lightbox_settings();
	foreach ( array_intersect_key( myriapod_lightbox_fields(), (array) $submitted ) as $name => $field ) {
		$value = myriapod_lightbox_read_value( $field, $submitted[ $name ] );
		if ( null !== $value ) {
			$settings[ $name ] = $value;
		} elseif ( function_exists( 'add_settings_error' ) ) {
			add_settings_error( 'myriapod_lightbox', $name, esc_html( myriapod_lightbox_complaint( $field, $submitted[ $name ] ) ) );
		}
	}
	return array( 'version' => MYRIAPOD_LIGHTBOX_FORMAT ) + $settings;
}

function myriapod_lightbox_complaint( $field, $value ) {
	if ( 'number' === $field['type'] ) {
		/* translators: 1: the least number, 2: the greatest. */
		$rule = sprintf( __( 'It must be a whole number from %1$d to %2$d.', 'myriapod-lightbox' ), $field['min'], $field['max'] );
	} elseif ( 'selector' === $field['type'] ) {
		/* translators: %d: a number of characters. */
		$rule = sprintf( __( 'It must be a CSS selector of at most %d characters.', 'myriapod-lightbox' ), MYRIAPOD_LIGHTBOX_LONGEST_SELECTOR );
	} else {
		$rule = __( 'It must be one of the choices.', 'myriapod-lightbox' );
	}
	/* translators: 1: a setting, 2: what was typed, 3: the rule that it breaks. */
	$message = __( '“%1$s” was not changed to “%2$s”. %3$s The other settings were saved.', 'myriapod-lightbox' );
	return sprintf( $message, $field['label'], is_scalar( $value ) ? mb_substr( (string) $value, 0, MYRIAPOD_LIGHTBOX_LONGEST_SELECTOR ) : '', $rule );
}
