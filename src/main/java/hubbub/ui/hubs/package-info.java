/** "Which hubs matter?" in the window. */
package hubbub.ui.hubs;
