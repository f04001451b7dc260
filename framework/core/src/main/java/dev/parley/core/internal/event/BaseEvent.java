package dev.parley.core.internal.event;

import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.event.Event;
import java.time.Instant;
import java.util.Optional;

/** An event of no more specific type, and the base of the others. It prints its kind and id, never its content. */
public class BaseEvent implements Event {
    private final Header header;

    public BaseEvent(Header header) {
        this.header = header;
    }

    @Override
    public final MessageId id() {
        return header.id();
    }

    @Override
    public final UserId sender() {
        return header.sender();
    }

    @Override
    public final Instant time() {
        return header.time();
    }

    @Override
    public final boolean isDm() {
        return header.direct();
    }

    @Override
    public final Optional<MessageId> thread() {
        return Optional.ofNullable(header.thread());
    }

    @Override
    public final <R> Optional<R> raw(Class<R> type) {
        return Optional.ofNullable(header.raw()).filter(type::isInstance).map(type::cast);
    }

    @Override
    public final String toString() {
        return getClass().getInterfaces()[0].getSimpleName() + "[" + id() + "]";
    }
}
