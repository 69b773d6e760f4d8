/** The network, coloured by phase. */
package hubbub.picture.network;
