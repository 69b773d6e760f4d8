/** Controls, forms, dialogs and background work that every feature shares. */
package hubbub.ui.kit;
