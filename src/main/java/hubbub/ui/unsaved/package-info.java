/** Keeps unsaved runs, scripts and recordings as the user works, and offers them back. */
package hubbub.ui.unsaved;
