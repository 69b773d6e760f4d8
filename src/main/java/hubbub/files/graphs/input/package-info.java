/** Bytes to text and numbers: compression, encodings and limits. */
package hubbub.files.graphs.input;
