/** The Euler–Maruyama scheme that the paper uses. */
package hubbub.dynamics.paper;
