/** The settings kept between launches. */
package hubbub.files.settings;
