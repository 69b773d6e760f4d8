/** The {@code run} command. */
package hubbub.cli.run;
