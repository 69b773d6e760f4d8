/** The Theory tab and the converter of laboratory units. */
package hubbub.ui.theory;
