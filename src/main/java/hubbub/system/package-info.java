/** Which operating system this is. */
package hubbub.system;
