/** Scenarios, their timed changes, and playing them. Part of the API; its sub-packages are not. */
package hubbub.experiment;
