/** Many short runs of one network at once, on all cores. */
package hubbub.experiment.ensemble;
