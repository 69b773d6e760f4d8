/** The followers whose phases a run's history keeps. */
package hubbub.experiment.raster;
