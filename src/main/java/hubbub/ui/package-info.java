/** The window. Only this package and those below it know JavaFX. */
package hubbub.ui;
