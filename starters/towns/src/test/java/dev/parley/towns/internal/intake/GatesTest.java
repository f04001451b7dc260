package dev.parley.towns.internal.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.core.Address;
import dev.parley.core.UnavailableException;
import dev.parley.towns.internal.crypto.Bytes;
import dev.parley.towns.internal.proto.Envelope;
import dev.parley.towns.internal.proto.StreamEvent;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.protocol.SignedEvent;
import dev.parley.towns.internal.protocol.StreamId;
import dev.parley.wallet.PrivateKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GatesTest {
    private static final StreamId STREAM = StreamId.parse("20" + "0".repeat(62));
    private static final Address BOT = PrivateKey.random().address();

    private final MemoryContext context = new MemoryContext();
    private final Inbox inbox = new Inbox(BOT, context);
    private final List<SignedEvent> atNode = new ArrayList<>();
    private Gates gates = replica();
    private boolean inCall;
    private int made;
    private int padding;

    /** Calls come one at a time, at any point of a catch-up; some are refused, and the process dies at any step. */
    @Property(tries = 100, seed = "1")
    void everyEventEntersOnceAndInOrder(@ForAll long seed, @ForAll boolean replicated) {
        Random random = new Random(seed);
        context.replicated = replicated;
        gates = replica();
        Runnable mishap = () -> {
            if (random.nextInt(40) == 0) {
                throw new Killed();
            }
            if (inCall && random.nextInt(6) == 0) {
                throw new UnavailableException("full");
            }
        };
        context.beforeAccept = mishap;
        context.beforeStorage = mishap;
        for (int step = 0; step < 60; step++) {
            try {
                if (random.nextInt(3) > 0) {
                    say(gates);
                } else if (gates.hasGap(STREAM)) {
                    gates.close(STREAM, () -> {
                        List<SignedEvent> view = List.copyOf(atNode);
                        IntStream.range(0, random.nextInt(4)).forEach(i -> say(gates));
                        inbox.put(STREAM, view);
                    });
                }
            } catch (Killed e) {
                gates = replica();
            }
        }
        context.beforeAccept = () -> {};
        context.beforeStorage = () -> {};
        catchUp(gates);
        assertThat(gates.hasGap(STREAM)).isFalse();
        assertAllInOrder();
    }

    @Test
    void aStreamWithoutAGapCostsNoStorageAccess() {
        catchUp(gates);
        context.beforeStorage = () -> {
            throw new AssertionError("used the storage");
        };
        assertThat(say(gates)).isTrue();
        assertAllInOrder();
    }

    @Test
    void aHeldEventThatNoStreamShowsOutlivesTheProcess() {
        SignedEvent ephemeral = next();
        gates.admit(STREAM, List.of(ephemeral));
        assertThat(context.accepted).isEmpty();
        List<StreamId> urgent = new ArrayList<>();
        Gates restarted = new Gates(inbox, context, urgent::add);
        restarted.adoptHeld();
        assertThat(urgent).containsExactly(STREAM);
        catchUp(restarted);
        assertThat(context.accepted).containsExactly(ephemeral.id());
    }

    @Test
    void refusesBeyondTheBoundAndHasRoomAgainAfterCatchingUp() {
        assertThat(IntStream.range(0, 10_010).filter(i -> say(gates)).count()).isEqualTo(10_000);
        catchUp(gates);
        gates.openAllGaps();
        assertThat(say(gates)).isTrue();
        catchUp(gates);
        assertAllInOrder();
    }

    @Test
    void largeHeldEventsAreReadAFewAtATime() {
        padding = 1 << 20;
        IntStream.range(0, 30).forEach(i -> say(gates));
        Held.Page page = new Held(context.storage()).page(STREAM);
        assertThat(page.entries()).hasSize(4);
        assertThat(page.isFull()).isTrue();

        gates.close(STREAM, () -> {});
        assertThat(gates.hasGap(STREAM)).isFalse();
        assertAllInOrder();
    }

    @Test
    void aReplicaWaitsForWhatAnotherHoldsOrRefused() {
        context.replicated = true;
        Gates one = replica();
        Gates other = replica();
        catchUp(other);
        say(one);
        say(other);
        assertThat(context.accepted).isEmpty();
        catchUp(one);
        catchUp(other);

        atNode.add(next());
        one.refused(STREAM);
        say(other);
        assertThat(context.accepted).hasSize(2);
        catchUp(other);
        assertAllInOrder();
    }

    @Test
    void anEventThatWaitedForAClosingGapStaysBehindWhatAnotherReplicaHeldMeanwhile() throws InterruptedException {
        context.replicated = true;
        Gates one = replica();
        Gates other = replica();
        Thread waiting = new Thread(() -> say(other));
        // The second read is the last of the closing, under its lock. An event then makes it offer something.
        Runnable lastRead = () -> {
            context.beforeStorage = () -> {};
            say(one);
            context.beforeAccept = () -> {
                context.beforeAccept = () -> {};
                say(one);
                waiting.start();
                while (waiting.getState() != Thread.State.WAITING) {
                    Thread.onSpinWait();
                }
            };
        };
        context.beforeStorage = () -> context.beforeStorage = lastRead;
        other.close(STREAM, () -> {});
        waiting.join();
        assertThat(atNode).hasSize(3);
        catchUp(other);
        assertAllInOrder();
    }

    private void assertAllInOrder() {
        assertThat(List.copyOf(context.accepted))
                .isEqualTo(atNode.stream().map(SignedEvent::id).toList());
        assertThat(context.values).isEmpty();
    }

    private Gates replica() {
        return new Gates(inbox, context, stream -> {});
    }

    /** An entry made in the same millisecond by another process may count as later, and take a further pass. */
    private void catchUp(Gates replica) {
        do {
            replica.close(STREAM, () -> inbox.put(STREAM, atNode));
        } while (replica.hasGap(STREAM));
    }

    /** Adds an event to the stream, and makes the webhook's one call for it. */
    private boolean say(Gates replica) {
        SignedEvent event = next();
        atNode.add(event);
        inCall = true;
        try {
            replica.admit(STREAM, List.of(event));
            return true;
        } catch (UnavailableException e) {
            replica.refused(STREAM);
            return false;
        } finally {
            inCall = false;
        }
    }

    private SignedEvent next() {
        StreamEvent body = StreamEvent.newBuilder()
                .setCreatorAddress(Ids.bytes(BOT))
                .setCreatedAtEpochMs(++made)
                .setSalt(Bytes.wrap(new byte[padding]))
                .build();
        return SignedEvent.open(Envelope.newBuilder()
                .setEvent(body.toByteString())
                .setHash(Bytes.wrap(Bytes.sha256(body.toByteArray())))
                .build());
    }

    private static final class Killed extends Error {}
}
