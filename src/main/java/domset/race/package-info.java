/** The supervisor, its workers and the scheduler; the only code that uses Akka. Internal. */
@NullMarked
package domset.race;

import org.jspecify.annotations.NullMarked;
