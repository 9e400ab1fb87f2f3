/** The command line. Its options, output and exit codes are stable; its classes are internal. */
@NullMarked
package domset.cli;

import org.jspecify.annotations.NullMarked;
