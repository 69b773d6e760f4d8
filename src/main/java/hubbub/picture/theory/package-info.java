/** Charts of the theory. */
package hubbub.picture.theory;
