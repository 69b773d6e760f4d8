/** Opening a network file with a preview, and exporting a network. */
package hubbub.ui.importing;
