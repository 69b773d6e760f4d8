/** CSV tables, and a run's data as one. */
package hubbub.files.csv;
