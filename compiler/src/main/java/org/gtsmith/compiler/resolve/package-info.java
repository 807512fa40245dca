/**
 * The third pass: {@link Resolver} gives every attribute and input a value and a reason, for each
 * lane in each mode. Each class named {@code *Values} decides one subject of UG482.
 */
package org.gtsmith.compiler.resolve;
