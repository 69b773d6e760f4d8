/**
 * Texts from the resource bundles, numbers as people type them, and the exception for bad input.
 */
package hubbub.text;
