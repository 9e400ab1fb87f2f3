/**
 * Questions that are turned round, and answered by a sequence of covering problems: the smallest
 * radius for so many sites, and the fewest sites for a share of the targets. Internal.
 */
@NullMarked
package domset.inverse;

import org.jspecify.annotations.NullMarked;
