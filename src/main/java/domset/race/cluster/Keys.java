package domset.race.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/**
 * The PKCS12 files for mutual TLS, or two empty paths for none. A helper's lower bounds are
 * trusted, so whoever may join may make the result wrong.
 */
public record Keys(String keyStore, String trustStore, String password) {
  boolean given() {
    return !keyStore.isEmpty() || !trustStore.isEmpty();
  }

  /**
   * Refuses any address but loopback without keys, and keys that would fail only at a handshake.
   */
  void check(Endpoint endpoint) {
    if (!given() && endpoint.host().isLoopbackAddress()) {
      return;
    }
    if (keyStore.isEmpty() || trustStore.isEmpty()) {
      throw new IllegalArgumentException(
          (given() ? "mutual TLS" : endpoint + " is not loopback, so it requires mutual TLS, which")
              + " needs both --key-store and --trust-store");
    }
    checkStore(keyStore, true);
    checkStore(trustStore, false);
  }

  private void checkStore(String file, boolean needsKey) {
    try {
      KeyStore store = load(file);
      for (String alias : Collections.list(store.aliases())) {
        if (!needsKey || store.isKeyEntry(alias)) {
          return;
        }
      }
      throw new IllegalArgumentException(
          file + ": it holds no " + (needsKey ? "private key" : "certificate"));
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalArgumentException(
          file + ": cannot open it with the password in PORTFOLIO_PASSWORD: " + e, e);
    }
  }

  private KeyStore load(String file) throws IOException, GeneralSecurityException {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password.toCharArray());
      return store;
    }
  }

  /**
   * TLS with these keys, or the JDK's trust without any. It runs {@code onCertificate} when a
   * server shows one.
   */
  SSLContext context(Runnable onCertificate) throws IOException, GeneralSecurityException {
    KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    own.init(given() ? load(keyStore) : null, password.toCharArray());
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(given() ? load(trustStore) : null);
    TrustManager[] watched = {
      new Watched((X509TrustManager) trust.getTrustManagers()[0], onCertificate)
    };
    SSLContext context = SSLContext.getInstance("TLSv1.3");
    context.init(own.getKeyManagers(), watched, null);
    return context;
  }

  private record Watched(X509TrustManager trust, Runnable onCertificate)
      implements X509TrustManager {
    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      onCertificate.run();
      trust.checkServerTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      trust.checkClientTrusted(chain, type);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return trust.getAcceptedIssuers();
    }
  }

  @Override
  public String toString() {
    return "Keys[" + keyStore + ", " + trustStore + "]";
  }
}
