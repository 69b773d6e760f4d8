/** The Live tab: its views, their gestures, and the sidebar. */
package hubbub.ui.live;
