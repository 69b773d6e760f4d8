/** The network as partitions joined by influencers. */
package hubbub.picture.hypergraph;
