/** Writes a network with its roles, phases and positions. */
package hubbub.files.graphs.export;
