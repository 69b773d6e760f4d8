/** The influencers' phases and noisy steps, shared by the network and mean-field levels. */
package hubbub.dynamics.influencer;
