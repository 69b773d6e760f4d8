/** Files with parts inside: archives, workbooks, and the arrays of MATLAB and NumPy. */
package hubbub.files.graphs.containers;
