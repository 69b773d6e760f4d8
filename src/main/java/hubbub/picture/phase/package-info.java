/** The colours of phases, and the frame in which they are shown. */
package hubbub.picture.phase;
