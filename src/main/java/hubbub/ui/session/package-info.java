/** The live run as the window sees it: its newest moment, view, layout and edits. */
package hubbub.ui.session;
