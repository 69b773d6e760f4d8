/** The algorithms that place nodes in the plane. */
package hubbub.network.layout;
