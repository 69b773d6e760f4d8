/** Where a noisy influencer spends its time, relative to a steady input. */
package hubbub.theory.lead;
