package domset.race.cluster;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * What a plain connection shows of a coordinator that is silent. Akka keeps the cause to itself.
 */
enum Probe {
  /** The machine answers, and nothing listens on the port. */
  ABSENT(null),
  /** Nothing speaks against it: it may be starting, frozen or cut off. */
  UNCLEAR(null),
  REFUSES_OUR_KEY(
      "the coordinator refuses this machine's key; add its certificate to the coordinator's trust store"),
  UNTRUSTED("the coordinator's certificate is not in this machine's trust store"),
  WANTS_KEYS("the coordinator requires mutual TLS; give --key-store and --trust-store"),
  HAS_NO_KEYS(
      "the coordinator does not speak TLS; give --key-store and --trust-store to both or to neither");

  private static final int TIMEOUT_MILLIS = 2_000;

  /** Why waiting is of no use, if it is not. */
  final @Nullable String obstacle;

  Probe(@Nullable String obstacle) {
    this.obstacle = obstacle;
  }

  /** Blocks for a few seconds at most. */
  static Probe of(Endpoint coordinator, Keys keys) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(coordinator.host(), coordinator.port()), TIMEOUT_MILLIS);
      socket.setSoTimeout(TIMEOUT_MILLIS);
      return handshake(socket, keys);
    } catch (ConnectException e) {
      return ABSENT;
    } catch (IOException | GeneralSecurityException e) {
      return UNCLEAR;
    }
  }

  private static Probe handshake(Socket socket, Keys keys)
      throws IOException, GeneralSecurityException {
    // A refusal may cut our own half of the handshake short, so its end is no sign of TLS.
    AtomicBoolean speaksTls = new AtomicBoolean();
    SSLSocketFactory factory = keys.context(() -> speaksTls.set(true)).getSocketFactory();
    SSLSocket tls = (SSLSocket) factory.createSocket(socket, null, socket.getPort(), true);
    try {
      tls.startHandshake();
      // In TLS 1.3 a client hears the verdict on its own key only by reading. Silence is consent.
      tls.getInputStream().read();
    } catch (SocketTimeoutException e) {
      return UNCLEAR;
    } catch (IOException e) {
      if (e.getCause() instanceof CertificateException) {
        return keys.given() ? UNTRUSTED : WANTS_KEYS;
      }
    }
    if (speaksTls.get()) {
      return keys.given() ? REFUSES_OUR_KEY : WANTS_KEYS;
    }
    return keys.given() ? HAS_NO_KEYS : UNCLEAR;
  }
}
