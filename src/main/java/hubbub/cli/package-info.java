/** The command line, and the program's entry point. */
package hubbub.cli;
