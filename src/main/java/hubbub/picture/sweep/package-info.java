/** Charts of a sweep's results. */
package hubbub.picture.sweep;
