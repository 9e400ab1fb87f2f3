package domset.certificate;

import domset.cover.Model;
import domset.cover.ReachRows;
import domset.graph.Combinations;
import domset.graph.Question;
import domset.util.AtomicFile;
import domset.util.Cores;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;

/**
 * Proves a bound once more, in steps that VIPR can express, and writes them down. It takes nothing
 * from the race on trust but the set, so it also checks the race.
 *
 * <p>Source: Cheung, Gleixner and Steffy, "Verifying integer programming results".
 */
public final class Certifier {
  // Even with no time at all, so much of it goes into the rows of a wide reach.
  private static final double LEAST_STATING_SECONDS = 0.1;

  private final Question question;
  private final AtomicFile file;
  private final boolean gzip;
  private final long mostBytes;

  /** Throws an {@link IllegalArgumentException} if the question or the file is not fit for it. */
  public Certifier(Question question, Path named, long mostBytes) {
    Combinations.refuse(
        question.connected() || question.isPartial() || question.centres() > 0,
        "--certificate",
        "--connected, --budget, --share or --centres");
    this.question = question;
    this.mostBytes = mostBytes;
    gzip = named.toString().endsWith(".gz");
    try {
      file = AtomicFile.of(named);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          named + ": cannot write there: " + AtomicFile.reason(e), e);
    }
  }

  /**
   * Derives a bound and replaces the file.
   *
   * @param model of the question, for the targets that were watched
   * @param set the best known
   * @param mayImprove whether a better one that turns up is to take its place
   * @param secondsLeft until the file is to be there
   */
  public Certificate write(
      Model model, int[] set, boolean mayImprove, Cores cores, DoubleSupplier secondsLeft)
      throws IOException {
    ReachRows generated = model.reachRows();
    double kept = secondsLeft.getAsDouble() / 2 - LEAST_STATING_SECONDS;
    Statement statement =
        new Statement(
            question,
            generated == null ? null : generated.watched(),
            mostBytes,
            () -> secondsLeft.getAsDouble() < kept);
    long room = mostBytes - statement.bytes();
    try (Derivations lines = new Derivations(file.beside("lines"), gzip, statement.lines(), room)) {
      Proof proof = new Proof(statement, lines, new Frontier(lines, room), secondsLeft);
      int[] given = statement.variablesOf(set);
      long bound = proof.derive(given, cores);
      int[] best =
          proof
              .solution()
              .filter(
                  found ->
                      mayImprove
                          && statement.isWhole()
                          && statement.cost(found) < statement.cost(given))
              .orElse(given);
      if (bound > statement.cost(best)) {
        throw new IllegalStateException("the certified bound is above the cost of the set");
      }
      file.replace(draft -> lines.finish(out -> statement.write(bound, best, out), draft));
      return new Certificate(bound, statement.verticesOf(best), statement.isWhole());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
