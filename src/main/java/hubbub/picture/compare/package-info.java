/** Several runs side by side. */
package hubbub.picture.compare;
