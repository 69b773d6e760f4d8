/** Making a network, choosing its influencers, finding nodes, and its summary. */
package hubbub.ui.networks;
