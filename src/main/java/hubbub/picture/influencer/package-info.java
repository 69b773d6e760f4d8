/** The view of one influencer, which shows why noise synchronizes. */
package hubbub.picture.influencer;
