package domset.search;

import org.jspecify.annotations.Nullable;

/**
 * What the linear relaxation of a component suggests, for the other searches on its machine. It is
 * advice and proves nothing. The arrays are shared, so never written to.
 *
 * @param prices a multiplier for each element
 * @param rounded a solution near the fractional one, if one was found
 */
public record Guidance(double[] prices, int @Nullable [] rounded) {}
