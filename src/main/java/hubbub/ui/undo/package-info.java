/** Undo and redo of what is done to the live run. */
package hubbub.ui.undo;
