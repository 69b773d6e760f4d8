/** Opening and saving scenarios, and exporting a run's data. */
package hubbub.ui.scenarios;
