/** DRP programs: their steps, and their text in both directions. docs/drp.md gives the format. */
package org.gtsmith.drp.program;
