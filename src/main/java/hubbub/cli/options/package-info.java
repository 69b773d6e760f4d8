/** Flags that several commands share. */
package hubbub.cli.options;
