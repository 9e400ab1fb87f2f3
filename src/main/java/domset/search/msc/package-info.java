/** Branch and reduce on set cover. Internal. */
@NullMarked
package domset.search.msc;

import org.jspecify.annotations.NullMarked;
