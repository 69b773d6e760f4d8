/** Replays a scenario frame by frame into a movie. */
package hubbub.export.movie;
