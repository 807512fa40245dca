/**
 * A step of the build, and no part of the product: {@link Prelink} rewrites the runnable jar so
 * that it starts faster.
 */
package org.gtsmith.prelink;
