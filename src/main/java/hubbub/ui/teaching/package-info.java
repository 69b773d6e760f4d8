/** Lessons, presentation mode and help. */
package hubbub.ui.teaching;
