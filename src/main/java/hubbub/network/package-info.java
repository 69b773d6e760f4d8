/** Graphs, influencers, partitions and generators. Part of the API; its sub-packages are not. */
package hubbub.network;
