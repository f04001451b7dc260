package dev.parley.xmtp.internal.content;

import dev.parley.core.transport.Incoming;
import dev.parley.xmtp.internal.engine.Json;
import dev.parley.xmtp.internal.engine.StoredMessage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A message with all that had to be looked up to understand it, so that it decodes the same at any later time and
 * without an engine. Its JSON is kept in the store, so fields may be added and never changed.
 *
 * @param targetSender who wrote the message that this one answers or deletes
 * @param bySuperAdmin whether the sender of a deletion was one
 * @param requestId the bot's form or request that this answers
 * @param button the button of that form whose number was typed
 */
public record Received(
        StoredMessage message,
        @Nullable String targetSender,
        boolean bySuperAdmin,
        @Nullable String requestId,
        @Nullable String button) {

    /** Returns nothing for a message that was stored as {@link #unheard}. */
    public static Optional<Received> of(Incoming incoming) {
        return incoming.payload().length == 0
                ? Optional.empty()
                : Optional.of(Json.read(incoming.payload(), Received.class));
    }

    static Incoming unheard(StoredMessage message) {
        return incoming(message, new byte[0]);
    }

    Incoming toIncoming() {
        return incoming(message, Json.write(this));
    }

    /** What an event is built from, which needs no payload. */
    Incoming header() {
        return incoming(message, new byte[0]);
    }

    private static Incoming incoming(StoredMessage message, byte[] payload) {
        return Incoming.of(Ids.message(message), Ids.user(message.sender()), payload)
                .inDm(Ids.peer(message.conversation()).isPresent());
    }
}
