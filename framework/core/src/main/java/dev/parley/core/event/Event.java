package dev.parley.core.event;

import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.Network;
import dev.parley.core.UserId;
import java.time.Instant;
import java.util.Optional;

/** Something that happened. An event that is of no more specific type has only its {@link #raw raw form}. */
public interface Event {
    /** Returns this event's id, which for a message is what replies, reactions and edits refer to. */
    MessageId id();

    default Network network() {
        return id().network();
    }

    default ConversationId conversation() {
        return id().conversation();
    }

    /** Returns the user who did it. */
    UserId sender();

    /** Returns when it happened. On some networks that is the sender's claim. */
    Instant time();

    /** Tells whether the conversation is a DM between the bot and one user. All others are groups. */
    boolean isDm();

    /** Returns the first message of the thread in which it happened. */
    Optional<MessageId> thread();

    /** Returns the network's own form of this event, if it is of this type. Each starter names its raw type. */
    <R> Optional<R> raw(Class<R> type);
}
