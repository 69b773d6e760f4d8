/** What every model starts from and keeps: node roles, initial draws and mean-fields. */
package hubbub.dynamics.state;
