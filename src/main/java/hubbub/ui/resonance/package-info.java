/** The Resonance tab, which runs sweeps, and the search for the best noise. */
package hubbub.ui.resonance;
