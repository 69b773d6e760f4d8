/** The window's placement, its closing, and uncaught errors. */
package hubbub.ui.lifecycle;
