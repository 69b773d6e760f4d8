/** Work that the user has not saved, kept on disk so that it outlives the process. */
package hubbub.files.unsaved;
