/** The paper's 0/1 program on OR-Tools, and the only code that uses that library. Internal. */
@NullMarked
package domset.search.ilp;

import org.jspecify.annotations.NullMarked;
