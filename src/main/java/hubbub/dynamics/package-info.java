/** Parameters, solvers, models and their snapshots. Part of the API; its sub-packages are not. */
package hubbub.dynamics;
