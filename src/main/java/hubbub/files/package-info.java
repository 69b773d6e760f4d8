/** Reading and writing users' files. Every write goes through {@link hubbub.files.SafeFiles}. */
package hubbub.files;
