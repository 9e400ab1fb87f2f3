package domset.race.cluster;

import static java.util.Objects.requireNonNull;

import domset.cover.SetCover;
import domset.race.proof.CubeBatch;
import domset.race.protocol.Protocol;
import domset.search.Cube;
import domset.search.Explored;
import domset.search.Outlook;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Messages as bytes, field by field. Any change here or to their meaning needs a new version. */
final class Codec {
  /** Machines work together only if theirs are equal. */
  static final String VERSION =
      "protocol 3 of release "
          + Objects.requireNonNullElse(
              Codec.class.getPackage().getImplementationVersion(), "unknown");

  private static final int ABSENT = -1;

  private ByteBuffer buffer;

  private Codec(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  static byte[] encode(Message message) {
    Codec codec = new Codec(ByteBuffer.allocate(256));
    codec.put(message);
    return Arrays.copyOf(codec.buffer.array(), codec.buffer.position());
  }

  /** Throws some unchecked exception on bytes that are no message. */
  static Message decode(byte[] bytes) {
    return new Codec(ByteBuffer.wrap(bytes)).message();
  }

  private void put(Message message) {
    if (message instanceof Message.Hello hello) {
      room(13).put((byte) 'H').putInt(hello.threads()).putLong(hello.heap());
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
      putText(gone.reason());
    } else {
      room(1).put((byte) (message instanceof Message.Welcome ? 'W' : 'B'));
    }
  }

  private Message message() {
    byte kind = buffer.get();
    return switch (kind) {
      case 'H' -> new Message.Hello(buffer.getInt(), buffer.getLong());
      case 'W' -> new Message.Welcome();
      case 'B' -> new Message.Goodbye();
      case 'T' -> turn(buffer.getLong(), buffer.getInt());
      case 'A' -> answer(buffer.getLong(), buffer.getInt());
      case 'P' -> new Message.Pause(buffer.getLong(), buffer.getInt());
      case 'S' -> new Message.Stop(buffer.getLong(), buffer.getInt());
      case 'G' -> new Message.Gone(buffer.getLong(), buffer.getInt(), text());
      default -> throw new IllegalArgumentException("no message is of kind " + kind);
    };
  }

  private void putTurn(Message.Turn turn) {
    putHead('T', turn.race(), turn.id());
    Message.Start start = turn.start();
    putFlag(start != null);
    if (start != null) {
      putText(start.algorithm());
      room(16).putInt(start.index()).putLong(start.seed()).putInt(start.component());
      SetCover problem = start.problem();
      putFlag(problem != null);
      if (problem != null) {
        room(4).putInt(problem.elementCount());
        putInts(problem.setStart());
        putInts(problem.setElements());
      }
    }
    room(8).putLong(turn.lower());
    putInts(turn.cover());
    room(20)
        .putLong(turn.grant().ticket())
        .putLong(turn.grant().nanos())
        .putInt(turn.grant().threads());
    room(4).putInt(turn.grant().wantedCubes());
    CubeBatch batch = turn.grant().batch();
    putFlag(batch != null);
    if (batch != null) {
      putCubes(batch.limit(), batch.cubes());
    }
  }

  private Message turn(long race, int id) {
    Message.Start start =
        flag()
            ? new Message.Start(
                text(),
                buffer.getInt(),
                buffer.getLong(),
                buffer.getInt(),
                flag()
                    ? SetCover.ofRows(
                        buffer.getInt(), requireNonNull(ints()), requireNonNull(ints()))
                    : null)
            : null;
    return new Message.Turn(
        race,
        id,
        start,
        buffer.getLong(),
        ints(),
        new Protocol.Grant(
            buffer.getLong(),
            buffer.getLong(),
            buffer.getInt(),
            buffer.getInt(),
            flag() ? new CubeBatch(buffer.getLong(), cubes()) : null));
  }

  private void putAnswer(Message.Answer answer) {
    putHead('A', answer.race(), answer.id());
    putInts(answer.cover());
    room(8).putLong(answer.lower());
    Protocol.SliceEnded ended = answer.ended();
    putFlag(ended != null);
    if (ended != null) {
      room(16).putLong(ended.ticket()).putLong(ended.nanos());
      putFlag(ended.outlook().finished());
      room(8).putDouble(ended.outlook().secondsLeft());
      putCubes(ended.outlook().threads(), ended.outlook().split());
      Explored explored = ended.explored();
      putFlag(explored != null);
      if (explored != null) {
        putCubes(explored.limit(), explored.rest());
        putFlag(explored.begun());
      }
    }
  }

  private Message answer(long race, int id) {
    return new Message.Answer(
        race,
        id,
        ints(),
        buffer.getLong(),
        flag()
            ? new Protocol.SliceEnded(
                id,
                buffer.getLong(),
                buffer.getLong(),
                new Outlook(flag(), buffer.getDouble(), (int) buffer.getLong(), cubes()),
                flag() ? new Explored(buffer.getLong(), cubes(), flag()) : null)
            : null);
  }

  private void putCubes(long number, List<Cube> cubes) {
    room(12).putLong(number).putInt(cubes.size());
    int[] guide = null;
    for (Cube cube : cubes) {
      putInts(cube.taken());
      putInts(cube.excluded());
      room(8).putDouble(cube.share());
      // The cubes of a split all have the same.
      putInts(Arrays.equals(guide, cube.guide()) ? null : cube.guide());
      guide = cube.guide();
    }
  }

  private List<Cube> cubes() {
    List<Cube> cubes = new ArrayList<>();
    int[] guide = new int[0];
    for (int left = buffer.getInt(); left > 0; left--) {
      int[] taken = requireNonNull(ints());
      int[] excluded = requireNonNull(ints());
      double share = buffer.getDouble();
      guide = Objects.requireNonNullElse(ints(), guide);
      cubes.add(new Cube(taken, excluded, share, guide));
    }
    return cubes;
  }

  private void putHead(char kind, long race, int id) {
    room(13).put((byte) kind).putLong(race).putInt(id);
  }

  private void putFlag(boolean flag) {
    room(1).put((byte) (flag ? 1 : 0));
  }

  private boolean flag() {
    return buffer.get() != 0;
  }

  private void putText(String text) {
    putInts(text.codePoints().limit(1000).toArray());
  }

  private String text() {
    int[] codePoints = requireNonNull(ints());
    return new String(codePoints, 0, codePoints.length);
  }

  private void putInts(int @Nullable [] values) {
    room(4).putInt(values == null ? ABSENT : values.length);
    if (values != null) {
      room(4 * values.length).asIntBuffer().put(values);
      buffer.position(buffer.position() + 4 * values.length);
    }
  }

  private int @Nullable [] ints() {
    int count = buffer.getInt();
    if (count == ABSENT) {
      return null;
    }
    if (count > buffer.remaining() / 4) {
      throw new IllegalArgumentException("an array runs past the end of its message");
    }
    int[] values = new int[count];
    buffer.asIntBuffer().get(values);
    buffer.position(buffer.position() + 4 * count);
    return values;
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(buffer.position() + bytes + buffer.capacity() / 2).put(buffer.flip());
    }
    return buffer;
  }
}
