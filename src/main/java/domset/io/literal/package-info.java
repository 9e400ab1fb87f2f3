/** JSON and printed Python values, and the graphs that they hold. Internal. */
@NullMarked
package domset.io.literal;

import org.jspecify.annotations.NullMarked;
