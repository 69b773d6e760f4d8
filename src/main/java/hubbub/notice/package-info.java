/** The third-party notice, which the build writes from the real dependencies. */
package hubbub.notice;
