/** Turns pictures into files, which appear whole or not at all. */
package hubbub.export;
