/** Collects the nodes and links that a reader finds into a graph. */
package hubbub.files.graphs.builder;
