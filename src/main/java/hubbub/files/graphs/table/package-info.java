/** Edge lists and matrices in delimited text. */
package hubbub.files.graphs.table;
