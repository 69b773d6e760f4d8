/** The lesson format and the bundled lessons. */
package hubbub.files.lesson;
