/** The default scheme for the network: long steps for followers, short ones for influencers. */
package hubbub.dynamics.fast;
