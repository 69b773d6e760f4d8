/** Figures as PNG and SVG. */
package hubbub.export.figure;
