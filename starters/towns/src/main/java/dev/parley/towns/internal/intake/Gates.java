package dev.parley.towns.internal.intake;

import dev.parley.core.UnavailableException;
import dev.parley.core.transport.TransportContext;
import dev.parley.towns.internal.protocol.SignedEvent;
import dev.parley.towns.internal.protocol.StreamId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps live events from overtaking missed ones.
 *
 * <p>A stream has a gap from the start of the process, and again after each refusal. While it has, its live events are
 * held. The gap closes once the stream has been read to its end, all that is held has followed into the inbox, and
 * nothing has been refused since the reading began. Every step may be repeated, since the inbox drops what it has.
 */
public final class Gates {
    private static final Logger LOG = LoggerFactory.getLogger(Gates.class);
    private static final int MAX_HELD_EVENTS = 10_000;
    private static final long MAX_HELD_BYTES = 64 << 20;

    private static final class Gate {
        /** Shared by those who hold an event, and taken alone to close the gap. */
        final ReadWriteLock lock = new ReentrantReadWriteLock();
        /** Counts the reasons to read the stream. */
        final AtomicLong gaps = new AtomicLong(1);
        /** What that count was when the last finished reading began. */
        volatile long closed;

        final AtomicBoolean refusalMarked = new AtomicBoolean();
        final AtomicLong events = new AtomicLong();
        final AtomicLong bytes = new AtomicLong();

        boolean hasGap() {
            return closed != gaps.get();
        }
    }

    private final Inbox inbox;
    private final Held held;
    private final boolean replicated;
    private final Consumer<StreamId> urgent;
    private final Map<StreamId, Gate> gates = new ConcurrentHashMap<>();
    private final AtomicLong heldEvents = new AtomicLong();
    private final AtomicLong heldBytes = new AtomicLong();

    /** @param urgent hears of each stream whose gap keeps a live event waiting */
    public Gates(Inbox inbox, TransportContext context, Consumer<StreamId> urgent) {
        this.inbox = inbox;
        this.held = new Held(context.storage());
        this.replicated = context.isReplicated();
        this.urgent = urgent;
    }

    /** Puts live events on disk: in the inbox, or behind the stream's gap. If it throws, call {@link #refused}. */
    void admit(StreamId stream, List<SignedEvent> events) {
        Gate gate = gate(stream);
        do {
            if (!gate.hasGap()) {
                // Only the storage tells of a gap that another replica has, and it may have held an event while ours
                // closed.
                if (!replicated || !held.hasAny(stream)) {
                    inbox.offer(stream, events);
                    return;
                }
                gate.gaps.incrementAndGet();
            }
        } while (!hold(stream, gate, events));
    }

    /** Tells whether live events can go straight into the inbox, which with replicas only the storage knows. */
    boolean isOpen(StreamId stream) {
        return !replicated && !gate(stream).hasGap();
    }

    /** Does as {@link #admit} without blocking, for a stream that {@link #isOpen}. */
    CompletionStage<Void> admitLater(StreamId stream, List<SignedEvent> events) {
        return inbox.offerLater(stream, events);
    }

    /** Notes that events of this stream were not taken. The registry will not bring them again. */
    void refused(StreamId stream) {
        Gate gate = gate(stream);
        gate.gaps.incrementAndGet();
        if (replicated && gate.refusalMarked.compareAndSet(false, true)) {
            try {
                held.markRefusal(stream);
            } catch (UnavailableException e) {
                gate.refusalMarked.set(false);
                LOG.debug("Could not tell other replicas of a gap in {}: {}", stream, e.getMessage());
            }
        }
        urgent.accept(stream);
    }

    boolean hasGap(StreamId stream) {
        return gate(stream).hasGap();
    }

    void openAllGaps() {
        gates.values().forEach(gate -> gate.gaps.incrementAndGet());
    }

    /** Takes over what is held for streams that seem to have no gap, or by a process that has ended. */
    void adoptHeld() {
        for (StreamId stream : held.streams()) {
            Gate gate = gate(stream);
            if (!gate.hasGap()) {
                gate.gaps.incrementAndGet();
            }
            urgent.accept(stream);
        }
    }

    /** Makes one try at closing a gap. {@code readToEnd} puts all that the stream holds by now in the inbox. */
    void close(StreamId stream, Runnable readToEnd) {
        Gate gate = gate(stream);
        gate.refusalMarked.set(false);
        long gaps = gate.gaps.get();
        long start = held.now();
        readToEnd.run();
        while (true) {
            Held.Page page = held.page(stream);
            List<Held.Entry> free = freeToGo(page.entries(), start, gate.gaps.get() != gaps);
            inbox.put(stream, eventsOf(free));
            remove(gate, free);
            if (free.size() < page.entries().size() || (!page.isFull() && finish(stream, gate, gaps, start))) {
                break;
            }
        }
        if (gate.hasGap()) {
            urgent.accept(stream);
        }
    }

    /** Lets the last few events go while no more can be held. Returns false if there are too many for that, or no room. */
    private boolean finish(StreamId stream, Gate gate, long gaps, long start) {
        gate.lock.writeLock().lock();
        try {
            Held.Page page = held.page(stream);
            if (gate.gaps.get() != gaps
                    || freeToGo(page.entries(), start, false).size()
                            < page.entries().size()) {
                return true;
            }
            if (page.isFull() || !tryOffer(stream, eventsOf(page.entries()))) {
                return false;
            }
            held.remove(page.entries());
            count(gate, -gate.events.get(), -gate.bytes.get());
            gate.closed = gaps;
            return true;
        } finally {
            gate.lock.writeLock().unlock();
        }
    }

    /** What was held after the reading began may come after a refused event that the reading did not see. */
    private static List<Held.Entry> freeToGo(List<Held.Entry> page, long start, boolean refusedSince) {
        return page.stream()
                .takeWhile(entry -> entry.sequence() < start
                        || (!refusedSince && entry.event().isPresent()))
                .toList();
    }

    /** Returns false if the gap has closed meanwhile. */
    private boolean hold(StreamId stream, Gate gate, List<SignedEvent> events) {
        gate.lock.readLock().lock();
        try {
            if (!gate.hasGap()) {
                return false;
            }
            if (heldEvents.get() >= MAX_HELD_EVENTS || heldBytes.get() >= MAX_HELD_BYTES) {
                throw new UnavailableException("Too many events are waiting for missed ones");
            }
            held.add(stream, events);
            count(gate, events.size(), bytesOf(events));
        } finally {
            gate.lock.readLock().unlock();
        }
        urgent.accept(stream);
        return true;
    }

    private boolean tryOffer(StreamId stream, List<SignedEvent> events) {
        try {
            inbox.offer(stream, events);
            return true;
        } catch (UnavailableException full) {
            return false;
        }
    }

    /** The counts leave out what other processes held, so they must not go below zero for it. */
    private void remove(Gate gate, List<Held.Entry> entries) {
        held.remove(entries);
        List<SignedEvent> events = eventsOf(entries);
        count(gate, -Math.min(gate.events.get(), events.size()), -Math.min(gate.bytes.get(), bytesOf(events)));
    }

    private void count(Gate gate, long events, long bytes) {
        gate.events.addAndGet(events);
        gate.bytes.addAndGet(bytes);
        heldEvents.addAndGet(events);
        heldBytes.addAndGet(bytes);
    }

    private Gate gate(StreamId stream) {
        return gates.computeIfAbsent(stream, id -> new Gate());
    }

    private static List<SignedEvent> eventsOf(List<Held.Entry> entries) {
        return entries.stream().flatMap(entry -> entry.event().stream()).toList();
    }

    private static long bytesOf(List<SignedEvent> events) {
        return events.stream()
                .mapToLong(event -> event.envelope().getSerializedSize())
                .sum();
    }
}
