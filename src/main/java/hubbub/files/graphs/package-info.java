/** Opens a network file of any format, and says what was assumed. */
package hubbub.files.graphs;
