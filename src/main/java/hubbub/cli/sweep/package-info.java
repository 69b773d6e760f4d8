/** The {@code sweep} command. */
package hubbub.cli.sweep;
