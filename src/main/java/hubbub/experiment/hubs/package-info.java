/** The search for the influencers whose noise matters most. */
package hubbub.experiment.hubs;
