/** A race on disk, so that a later process can go on with it. Internal. */
@NullMarked
package domset.checkpoint;

import org.jspecify.annotations.NullMarked;
