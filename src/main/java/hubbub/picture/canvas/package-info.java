/** Drawing primitives, fonts and cached layers for the painters. */
package hubbub.picture.canvas;
