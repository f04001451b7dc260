package dev.parley.core.transport;

import static java.util.Objects.requireNonNull;

import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a network delivered, undecoded, with the little that is needed to queue it. The payload is sealed in the store
 * and may be read by a later version of the transport, so keep its format readable.
 */
public final class Incoming {
    private final MessageId id;
    private final UserId sender;
    private final boolean direct;
    private final @Nullable MessageId thread;
    private final byte[] payload;

    private Incoming(MessageId id, UserId sender, boolean direct, @Nullable MessageId thread, byte[] payload) {
        this.id = requireNonNull(id);
        this.sender = requireNonNull(sender);
        this.direct = direct;
        this.thread = thread;
        this.payload = requireNonNull(payload);
    }

    /** Describes an event in a group. Duplicates are known by {@code id}. The payload is not copied. */
    public static Incoming of(MessageId id, UserId sender, byte[] payload) {
        return new Incoming(id, sender, false, null, payload);
    }

    /** Returns the same event, in a DM or not. */
    public Incoming inDm(boolean isDm) {
        return new Incoming(id, sender, isDm, thread, payload);
    }

    /** Names the thread, if that is known before decoding, for bots that keep order by thread. */
    public Incoming inThread(MessageId root) {
        return new Incoming(id, sender, direct, requireNonNull(root), payload);
    }

    public MessageId id() {
        return id;
    }

    public UserId sender() {
        return sender;
    }

    public boolean isDm() {
        return direct;
    }

    public Optional<MessageId> thread() {
        return Optional.ofNullable(thread);
    }

    /** Returns the payload itself, which must not be changed. */
    public byte[] payload() {
        return payload;
    }

    @Override
    public String toString() {
        return "Incoming[" + id + "]";
    }
}
