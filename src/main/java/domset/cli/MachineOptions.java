package domset.cli;

import domset.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for racing across machines. */
final class MachineOptions {
  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "This machine's address for a race across machines.")
  @Nullable String listen;

  @Option(
      names = "--key-store",
      paramLabel = "FILE",
      description = "This machine's TLS key; the password is in PORTFOLIO_PASSWORD.")
  private @Nullable String keyStore;

  @Option(
      names = "--trust-store",
      paramLabel = "FILE",
      description = "The certificates of the machines that may take part.")
  private @Nullable String trustStore;

  Options withKeys(Options options) {
    Options keyed = keyStore == null ? options : options.withSetting("cluster.key-store", keyStore);
    return trustStore == null ? keyed : keyed.withSetting("cluster.trust-store", trustStore);
  }
}
