package domset.race.cluster;

import domset.cover.Model;
import domset.cover.Packing;
import domset.race.proof.CubeBatch;
import domset.race.protocol.Protocol;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Outlook;
import domset.util.Packer;
import java.nio.ByteBuffer;
import java.util.Objects;

/** Messages as bytes, field by field. Any change here or to their meaning needs a new version. */
final class Codec {
  /** Machines work together only if theirs are equal. */
  static final String VERSION =
      "protocol 4 of release "
          + Objects.requireNonNullElse(
              Codec.class.getPackage().getImplementationVersion(), "unknown");

  private final Packer bytes;

  private Codec(Packer bytes) {
    this.bytes = bytes;
  }

  static byte[] encode(Message message) {
    Codec codec = new Codec(new Packer());
    codec.put(message);
    return codec.bytes.bytes();
  }

  /** Throws some unchecked exception on bytes that are no message. */
  static Message decode(byte[] bytes) {
    return new Codec(new Packer(ByteBuffer.wrap(bytes))).message();
  }

  private void put(Message message) {
    if (message instanceof Message.Hello hello) {
      bytes.room(13).put((byte) 'H').putInt(hello.threads()).putLong(hello.heap());
    } else if (message instanceof Message.Turn turn) {
      putTurn(turn);
    } else if (message instanceof Message.Answer answer) {
      putAnswer(answer);
    } else if (message instanceof Message.Pause pause) {
      putHead('P', pause.race(), pause.id());
    } else if (message instanceof Message.Stop stop) {
      putHead('S', stop.race(), stop.id());
    } else if (message instanceof Message.Gone gone) {
      putHead('G', gone.race(), gone.id());
      bytes.putText(gone.reason());
    } else {
      bytes.room(1).put((byte) (message instanceof Message.Welcome ? 'W' : 'B'));
    }
  }

  private Message message() {
    byte kind = bytes.in().get();
    return switch (kind) {
      case 'H' -> new Message.Hello(bytes.in().getInt(), bytes.in().getLong());
      case 'W' -> new Message.Welcome();
      case 'B' -> new Message.Goodbye();
      case 'T' -> turn(bytes.in().getLong(), bytes.in().getInt());
      case 'A' -> answer(bytes.in().getLong(), bytes.in().getInt());
      case 'P' -> new Message.Pause(bytes.in().getLong(), bytes.in().getInt());
      case 'S' -> new Message.Stop(bytes.in().getLong(), bytes.in().getInt());
      case 'G' -> new Message.Gone(bytes.in().getLong(), bytes.in().getInt(), bytes.text());
      default -> throw new IllegalArgumentException("no message is of kind " + kind);
    };
  }

  private void putTurn(Message.Turn turn) {
    putHead('T', turn.race(), turn.id());
    Message.Start start = turn.start();
    bytes.putFlag(start != null);
    if (start != null) {
      bytes.putText(start.algorithm());
      bytes.room(16).putInt(start.index()).putLong(start.seed()).putInt(start.component());
      Model model = start.model();
      bytes.putFlag(model != null);
      if (model != null) {
        Packing.pack(model, bytes);
      }
    }
    bytes.room(8).putLong(turn.lower());
    bytes.putInts(turn.cover());
    bytes
        .room(20)
        .putLong(turn.grant().ticket())
        .putLong(turn.grant().nanos())
        .putInt(turn.grant().threads());
    bytes.room(4).putInt(turn.grant().wantedCubes());
    CubeBatch batch = turn.grant().batch();
    bytes.putFlag(batch != null);
    if (batch != null) {
      bytes.room(8).putLong(batch.limit());
      Cube.pack(batch.cubes(), bytes);
    }
  }

  private Message turn(long race, int id) {
    Message.Start start =
        bytes.flag()
            ? new Message.Start(
                bytes.text(),
                bytes.in().getInt(),
                bytes.in().getLong(),
                bytes.in().getInt(),
                bytes.flag() ? Packing.unpack(bytes) : null)
            : null;
    return new Message.Turn(
        race,
        id,
        start,
        bytes.in().getLong(),
        bytes.intsOrNull(),
        new Protocol.Grant(
            bytes.in().getLong(),
            bytes.in().getLong(),
            bytes.in().getInt(),
            bytes.in().getInt(),
            bytes.flag()
                ? new CubeBatch(bytes.in().getLong(), bytes.list(() -> Cube.unpack(bytes)))
                : null));
  }

  private void putAnswer(Message.Answer answer) {
    putHead('A', answer.race(), answer.id());
    bytes.putInts(answer.cover());
    bytes.room(8).putLong(answer.lower());
    Protocol.SliceEnded ended = answer.ended();
    bytes.putFlag(ended != null);
    if (ended != null) {
      bytes.room(16).putLong(ended.ticket()).putLong(ended.nanos());
      bytes.putFlag(ended.outlook().finished());
      bytes.room(8).putDouble(ended.outlook().secondsLeft());
      bytes.room(12).putInt(ended.outlook().threads()).putDouble(ended.outlook().gain());

      Explored explored = ended.explored();
      bytes.putFlag(explored != null);
      if (explored != null) {
        bytes.room(8).putLong(explored.limit());
        Cube.pack(explored.rest(), bytes);
      }
    }
  }

  private Message answer(long race, int id) {
    return new Message.Answer(
        race,
        id,
        bytes.intsOrNull(),
        bytes.in().getLong(),
        bytes.flag()
            ? new Protocol.SliceEnded(
                id,
                bytes.in().getLong(),
                bytes.in().getLong(),
                new Outlook(
                    bytes.flag(),
                    bytes.in().getDouble(),
                    bytes.in().getInt(),
                    bytes.in().getDouble()),
                bytes.flag()
                    ? new Explored(bytes.in().getLong(), bytes.list(() -> Cube.unpack(bytes)))
                    : null)
            : null);
  }

  private void putHead(char kind, long race, int id) {
    bytes.room(13).put((byte) kind).putLong(race).putInt(id);
  }
}
