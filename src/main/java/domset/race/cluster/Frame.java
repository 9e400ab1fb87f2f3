package domset.race.cluster;

/**
 * All that travels between machines: one chunk of one message. Its layout never changes, so that
 * any two versions can at least tell each other that they differ.
 *
 * @param version of the messages inside
 * @param sender the path of the actor to answer
 * @param message the number of the message, of which this is chunk {@code index} of {@code count}
 */
record Frame(String version, String sender, long message, int index, int count, byte[] bytes) {}
