package dev.parley.core.internal.job;

import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.event.Event;
import org.jspecify.annotations.Nullable;

/** Where a job was started. Its JSON is part of the stored format. */
public record Origin(
        ConversationId conversation,
        UserId sender,
        boolean direct,
        @Nullable MessageId thread,
        @Nullable MessageId subject) {
    public static Origin of(Event event, @Nullable MessageId subject) {
        return new Origin(
                event.conversation(),
                event.sender(),
                event.isDm(),
                event.thread().orElse(null),
                subject);
    }
}
