/** The live plots: R(t), the mean-fields, and R against noise. */
package hubbub.picture.plots;
