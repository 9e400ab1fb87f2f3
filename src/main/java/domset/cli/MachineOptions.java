package domset.cli;

import domset.Options;
import domset.cli.syntax.Arguments;
import domset.cli.syntax.Option;
import domset.cli.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** The options for racing across machines. */
final class MachineOptions {
  private static final Option LISTEN =
      new Option("--listen", "HOST:PORT", "This machine's address for a race across machines.");
  private static final Option KEY_STORE =
      new Option(
          "--key-store", "FILE", "This machine's TLS key; the password is in PORTFOLIO_PASSWORD.");
  private static final Option TRUST_STORE =
      new Option("--trust-store", "FILE", "The certificates of the machines that may take part.");
  static final Syntax.Group ALL =
      new Syntax.Group("Use several machines", LISTEN, KEY_STORE, TRUST_STORE);

  final @Nullable String listen;
  private final @Nullable String keyStore;
  private final @Nullable String trustStore;

  MachineOptions(Arguments given) {
    listen = given.text(LISTEN);
    keyStore = given.text(KEY_STORE);
    trustStore = given.text(TRUST_STORE);
  }

  Options withKeys(Options options) {
    Options keyed = keyStore == null ? options : options.withSetting("cluster.key-store", keyStore);
    return trustStore == null ? keyed : keyed.withSetting("cluster.trust-store", trustStore);
  }
}
