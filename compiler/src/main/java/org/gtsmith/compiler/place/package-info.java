/** The first pass: {@link Placer} puts lanes on channels and reference clocks on their inputs. */
package org.gtsmith.compiler.place;
