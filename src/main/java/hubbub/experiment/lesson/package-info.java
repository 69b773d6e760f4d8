/** Lessons: their steps, questions, and the claims that are checked by simulation. */
package hubbub.experiment.lesson;
