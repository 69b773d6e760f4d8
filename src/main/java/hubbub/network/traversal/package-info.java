/** Neighbour lists, connected components and shortest paths. */
package hubbub.network.traversal;
