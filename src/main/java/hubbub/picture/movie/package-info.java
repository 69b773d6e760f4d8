/** The composition of a movie frame from views, gauges and captions. */
package hubbub.picture.movie;
