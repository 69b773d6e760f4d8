/**
 * The paper's theory as pure functions: the mean pull G, fixed points, thresholds and units. Part
 * of the API.
 */
package hubbub.theory;
