<?php
/** Usage: php install.php FOLDER HOST PASSWORD */

[ , $folder, $_SERVER['HTTP_HOST'], $password ] = $argv;

( new mysqli( 'localhost', 'root', '', '', 0, dirname( $folder ) . '/socket' ) )->query( 'CREATE DATABASE wordpress' );

define( 'WP_INSTALLING', true );
require "$folder/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';

wp_install( 'Test site', 'admin', 'admin@example.com', false, '', $password );
update_option( 'show_avatars', 0 );
wp_insert_user(
	array(
		'user_login' => 'author',
		'user_email' => 'author@example.com',
		'user_pass'  => $password,
		'role'       => 'author',
	)
);
