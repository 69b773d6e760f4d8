/** The resonance curve of the network at hand, measured by an ensemble, and its words. */
package hubbub.experiment.curve;
