/**
 * The model that programs are proved on; start at {@link Replay}. It follows registers, resets and
 * locks by the order of events, and knows nothing of how a program was planned.
 */
package org.gtsmith.drp.model;
