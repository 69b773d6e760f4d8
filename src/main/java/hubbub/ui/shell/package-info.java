/** What the window offers its features: tabs, menus, the toolbar, jobs and messages. */
package hubbub.ui.shell;
