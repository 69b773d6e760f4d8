/** Complex arrays, sparse matrices and seeded noise, with no physics in them. */
package hubbub.dynamics.numeric;
