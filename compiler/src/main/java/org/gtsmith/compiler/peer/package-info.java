/**
 * Compares the designs at the two ends of a cable. Start at {@link
 * org.gtsmith.compiler.peer.PeerCheck}.
 */
package org.gtsmith.compiler.peer;
