/** Exporting figures and movies, recording, and the script editor. */
package hubbub.ui.export;
