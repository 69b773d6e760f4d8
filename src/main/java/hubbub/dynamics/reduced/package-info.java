/** The mean-field and averaged levels, which follow partitions instead of single followers. */
package hubbub.dynamics.reduced;
