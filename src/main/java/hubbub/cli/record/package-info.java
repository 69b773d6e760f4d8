/** The {@code record} command. */
package hubbub.cli.record;
