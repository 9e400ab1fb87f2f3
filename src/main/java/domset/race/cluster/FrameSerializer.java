package domset.race.cluster;

import akka.serialization.SerializerWithStringManifest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.UncheckedIOException;

/** Akka's serializer for {@link Frame}s. Java serialization stays off. */
public final class FrameSerializer extends SerializerWithStringManifest {
  private static final String MANIFEST = "frame";

  @Override
  public int identifier() {
    return 0x646F6D73;
  }

  @Override
  public String manifest(Object frame) {
    return MANIFEST;
  }

  @Override
  public byte[] toBinary(Object object) {
    Frame frame = (Frame) object;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(frame.bytes().length + 128);
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeUTF(frame.version());
      out.writeUTF(frame.sender());
      out.writeLong(frame.message());
      out.writeInt(frame.index());
      out.writeInt(frame.count());
      out.write(frame.bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public Object fromBinary(byte[] bytes, String manifest) throws NotSerializableException {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      return new Frame(
          in.readUTF(), in.readUTF(), in.readLong(), in.readInt(), in.readInt(), in.readAllBytes());
    } catch (IOException e) {
      throw new NotSerializableException("a broken frame: " + e);
    }
  }
}
