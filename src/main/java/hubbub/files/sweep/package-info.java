/** A sweep's folder: its definition, tables and resumable state. */
package hubbub.files.sweep;
