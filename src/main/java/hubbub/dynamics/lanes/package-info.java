/** Many runs of one network side by side. Arrays are indexed by node, then by run, or lane. */
package hubbub.dynamics.lanes;
