/**
 * The command line: {@link Main}, and a {@link Command} for each command. A command makes one call
 * of the API, and gives an {@link Outcome} that can be printed in any format.
 */
package org.gtsmith.cli;
