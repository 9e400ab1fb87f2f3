package domset.race.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorSystem;
import akka.cluster.typed.Cluster;
import domset.race.actor.ActorSystems;
import domset.testing.KeyStores;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each mismatch of keys gets its own name, whenever the coordinator hangs up. */
@Timeout(60)
class ProbeTest {
  private static final Keys NONE = new Keys("", "", "");
  private static final int RECORD_HEADER = 5;
  private static final int ROOM = 1 << 16;

  private static String good;
  private static String bad;

  @BeforeAll
  static void makeKeys(@TempDir Path folder) throws Exception {
    good = KeyStores.make(folder.resolve("good.p12"));
    bad = KeyStores.make(folder.resolve("bad.p12"));
  }

  private static Keys keys(String own, String trusted) {
    return new Keys(own, trusted, KeyStores.PASSWORD);
  }

  private static void withCoordinator(Keys keys, Consumer<Endpoint> check) {
    ActorSystem<Void> system = Node.start(Endpoint.parse("localhost:0"), keys);
    try {
      check.accept(local(Cluster.get(system).selfMember().address().getPort().orElseThrow()));
    } finally {
      ActorSystems.close(system);
    }
  }

  private static Endpoint local(int port) {
    return Endpoint.parse("localhost:" + port);
  }

  /** A probe that ran out of time says nothing, and a helper would send another. */
  private static Probe verdict(Endpoint coordinator, Keys keys) {
    Probe probe = Probe.UNCLEAR;
    for (int tries = 0; tries < 5 && probe == Probe.UNCLEAR; tries++) {
      probe = Probe.of(coordinator, keys);
    }
    return probe;
  }

  @Test
  void aCoordinatorWithKeys() {
    withCoordinator(
        keys(good, good),
        there -> {
          assertThat(verdict(there, keys(bad, good))).isEqualTo(Probe.REFUSES_OUR_KEY);
          assertThat(verdict(there, keys(good, bad))).isEqualTo(Probe.UNTRUSTED);
          assertThat(verdict(there, NONE)).isEqualTo(Probe.WANTS_KEYS);
          assertThat(Probe.of(there, keys(good, good))).isEqualTo(Probe.UNCLEAR);
        });
  }

  @Test
  void aCoordinatorWithout() {
    withCoordinator(
        NONE,
        there -> {
          assertThat(verdict(there, keys(good, good))).isEqualTo(Probe.HAS_NO_KEYS);
          assertThat(Probe.of(there, NONE)).isEqualTo(Probe.UNCLEAR);
        });
  }

  @Test
  void aHangUpAfterTheCertificateIsARefusalEvenWhileWeStillWrite() throws Exception {
    SSLEngine engine = keys(good, good).context(() -> {}).createSSLEngine();
    engine.setUseClientMode(false);
    engine.setNeedClientAuth(true);
    assertThat(hungUpOn(hello -> firstFlight(engine, hello))).isEqualTo(Probe.REFUSES_OUR_KEY);
  }

  @Test
  void aHangUpBeforeItIsNoTls() throws Exception {
    assertThat(hungUpOn(hello -> new byte[0])).isEqualTo(Probe.HAS_NO_KEYS);
    assertThat(hungUpOn(hello -> "400 Bad Request\r\n".getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(Probe.HAS_NO_KEYS);
  }

  private interface Reply {
    byte[] to(byte[] hello) throws IOException;
  }

  /** The probe of a server that answers the first record and closes. */
  private static Probe hungUpOn(Reply reply) throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      CompletableFuture<Probe> probe =
          CompletableFuture.supplyAsync(
              () -> Probe.of(local(server.getLocalPort()), keys(bad, good)));
      try (Socket socket = server.accept()) {
        byte[] header = socket.getInputStream().readNBytes(RECORD_HEADER);
        ByteArrayOutputStream hello = new ByteArrayOutputStream();
        hello.write(header);
        hello.write(socket.getInputStream().readNBytes(ByteBuffer.wrap(header).getShort(3)));
        socket.getOutputStream().write(reply.to(hello.toByteArray()));
      }
      return probe.get();
    }
  }

  private static byte[] firstFlight(SSLEngine engine, byte[] hello) throws IOException {
    engine.unwrap(ByteBuffer.wrap(hello), ByteBuffer.allocate(ROOM));
    engine.getDelegatedTask().run();
    ByteBuffer flight = ByteBuffer.allocate(ROOM);
    while (engine.getHandshakeStatus() == HandshakeStatus.NEED_WRAP) {
      engine.wrap(ByteBuffer.allocate(0), flight);
    }
    byte[] bytes = new byte[flight.flip().remaining()];
    flight.get(bytes);
    return bytes;
  }
}
