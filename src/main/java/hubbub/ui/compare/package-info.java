/** The Compare tab. */
package hubbub.ui.compare;
