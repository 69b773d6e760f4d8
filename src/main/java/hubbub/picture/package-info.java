/** Painters on Java 2D, which serve the screen, figures and movies alike. */
package hubbub.picture;
