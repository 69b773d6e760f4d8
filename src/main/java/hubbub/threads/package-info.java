/** Makes every background thread, and paces those that play a run. */
package hubbub.threads;
