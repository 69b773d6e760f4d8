/** The plot of a search for the hubs whose noise matters. */
package hubbub.picture.hubs;
