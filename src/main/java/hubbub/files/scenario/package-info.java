/** The scenario format. */
package hubbub.files.scenario;
