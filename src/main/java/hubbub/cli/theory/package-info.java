/** The {@code theory} command. */
package hubbub.cli.theory;
