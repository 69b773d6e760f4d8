/** One reader for each structured format, and their recognition by content. */
package hubbub.files.graphs.formats;
