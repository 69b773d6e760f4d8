/** Encoders for MP4, GIF and numbered PNG frames. */
package hubbub.export.encode;
