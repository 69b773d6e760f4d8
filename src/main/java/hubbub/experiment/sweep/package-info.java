/** Sweeps of mean R over one or two parameters, on all cores and resumable. */
package hubbub.experiment.sweep;
