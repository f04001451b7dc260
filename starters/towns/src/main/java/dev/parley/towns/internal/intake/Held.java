package dev.parley.towns.internal.intake;

import dev.parley.core.transport.Storage;
import dev.parley.towns.internal.protocol.SignedEvent;
import dev.parley.towns.internal.protocol.StreamId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Live events that have been acknowledged, and wait in storage until the missed ones before them are in the inbox. */
final class Held {
    private static final int PAGE_ENTRIES = 100;
    private static final int PAGE_BYTES = 2 << 20;
    /** The storage lists by count alone, so a page is read in slices, each of which may hold the largest events. */
    private static final int SLICE = 4;

    private static final String PREFIX = "held/";

    /**
     * An event or, with none, the mark of a refusal, which tells other replicas that the stream has a gap.
     *
     * @param sequence microseconds since 1970, and in one process never the same twice
     */
    record Entry(String key, long sequence, Optional<SignedEvent> event) {}

    /** Some of a stream's entries, oldest first. If it is full, there may be more. */
    record Page(List<Entry> entries, boolean isFull) {}

    private final Storage storage;
    private final AtomicLong sequence = new AtomicLong();

    Held(Storage storage) {
        this.storage = storage;
    }

    /** Returns a sequence number above that of every entry so far. */
    long now() {
        return sequence.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis() * 1000));
    }

    void add(StreamId stream, List<SignedEvent> events) {
        Map<String, byte[]> entries = new HashMap<>();
        for (SignedEvent event : events) {
            entries.put(nextKey(stream) + "-" + event.id(), event.envelope().toByteArray());
        }
        storage.write(entries, List.of());
    }

    void markRefusal(StreamId stream) {
        storage.put(nextKey(stream), new byte[0]);
    }

    boolean hasAny(StreamId stream) {
        return !storage.list(prefix(stream), "", 1).isEmpty();
    }

    /** Returns a stream's oldest entries. */
    Page page(StreamId stream) {
        String prefix = prefix(stream);
        List<Entry> entries = new ArrayList<>();
        String after = "";
        long bytes = 0;
        while (entries.size() < PAGE_ENTRIES && bytes < PAGE_BYTES) {
            NavigableMap<String, byte[]> slice = storage.list(prefix, after, SLICE);
            for (Map.Entry<String, byte[]> stored : slice.entrySet()) {
                byte[] event = stored.getValue();
                entries.add(new Entry(
                        stored.getKey(),
                        HexFormat.fromHexDigitsToLong(stored.getKey(), prefix.length(), prefix.length() + 16),
                        event.length == 0 ? Optional.empty() : Optional.of(SignedEvent.parse(event))));
                bytes += event.length;
            }
            if (slice.size() < SLICE) {
                return new Page(entries, false);
            }
            after = slice.lastKey();
        }
        return new Page(entries, true);
    }

    void remove(List<Entry> entries) {
        if (!entries.isEmpty()) {
            storage.write(Map.of(), entries.stream().map(Entry::key).toList());
        }
    }

    /** Returns the streams that have entries, whichever process made them. */
    List<StreamId> streams() {
        List<StreamId> streams = new ArrayList<>();
        NavigableMap<String, byte[]> first = storage.list(PREFIX, "", 1);
        while (!first.isEmpty()) {
            StreamId stream = StreamId.parse(first.firstKey().substring(PREFIX.length(), PREFIX.length() + 64));
            streams.add(stream);
            first = storage.list(PREFIX, prefix(stream) + "z", 1);
        }
        return streams;
    }

    private String nextKey(StreamId stream) {
        return prefix(stream) + HexFormat.of().toHexDigits(now());
    }

    private static String prefix(StreamId stream) {
        return PREFIX + stream + "/";
    }
}
