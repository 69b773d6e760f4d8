/** Figures that describe a whole graph, from GraphStream's algorithms. */
package hubbub.network.statistics;
