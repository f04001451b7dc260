package dev.parley.core.capability;

import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.event.Message;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says which messages {@link History} should read: by default the newest 50, newest first. Immutable. */
public final class HistoryQuery {
    /** The most messages on one page. */
    private static final int MAX_LIMIT = 1000;

    private record Bound(@Nullable Instant time, @Nullable MessageId message) {}

    private static final Bound OPEN = new Bound(null, null);
    private static final int DEFAULT_LIMIT = 50;

    private final ConversationId conversation;
    private final Bound after;
    private final Bound before;
    private final Predicate<Message> filter;
    private final int limit;
    private final boolean oldestFirst;

    private HistoryQuery(
            ConversationId conversation,
            Bound after,
            Bound before,
            Predicate<Message> filter,
            int limit,
            boolean oldestFirst) {
        this.conversation = conversation;
        this.after = after;
        this.before = before;
        this.filter = filter;
        this.limit = limit;
        this.oldestFirst = oldestFirst;
    }

    public static HistoryQuery in(ConversationId conversation) {
        return new HistoryQuery(conversation, OPEN, OPEN, message -> true, DEFAULT_LIMIT, false);
    }

    /** Keeps what was sent later than a time, in place of any earlier lower bound. */
    public HistoryQuery after(Instant time) {
        return between(new Bound(time, null), before);
    }

    /** Keeps what was sent later than a message, in place of any earlier lower bound. */
    public HistoryQuery after(MessageId message) {
        return between(new Bound(null, message), before);
    }

    /** Keeps what was sent earlier than a time, in place of any earlier upper bound. */
    public HistoryQuery before(Instant time) {
        return between(after, new Bound(time, null));
    }

    /** Keeps what was sent earlier than a message, in place of any earlier upper bound. */
    public HistoryQuery before(MessageId message) {
        return between(after, new Bound(null, message));
    }

    /** Keeps what one user sent. */
    public HistoryQuery from(UserId sender) {
        return where(message -> message.sender().equals(sender));
    }

    /** Keeps messages that also pass this test. It must look at the message alone, and use no context. */
    public HistoryQuery where(Predicate<? super Message> test) {
        return new HistoryQuery(conversation, after, before, filter.and(test), limit, oldestFirst);
    }

    /** Sets the size of a page, from 1 to 1,000. */
    public HistoryQuery limit(int count) {
        if (count < 1 || count > MAX_LIMIT) {
            throw new IllegalArgumentException("A page has 1 to " + MAX_LIMIT + " messages, but got " + count);
        }
        return new HistoryQuery(conversation, after, before, filter, count, oldestFirst);
    }

    /** Starts at the oldest message and goes forward. */
    public HistoryQuery oldestFirst() {
        return new HistoryQuery(conversation, after, before, filter, limit, true);
    }

    public ConversationId conversation() {
        return conversation;
    }

    public Optional<Instant> afterTime() {
        return Optional.ofNullable(after.time);
    }

    public Optional<MessageId> afterMessage() {
        return Optional.ofNullable(after.message);
    }

    public Optional<Instant> beforeTime() {
        return Optional.ofNullable(before.time);
    }

    public Optional<MessageId> beforeMessage() {
        return Optional.ofNullable(before.message);
    }

    /** Tells whether a message passes {@link #from} and {@link #where}. */
    public boolean accepts(Message message) {
        return filter.test(message);
    }

    public int limit() {
        return limit;
    }

    public boolean isOldestFirst() {
        return oldestFirst;
    }

    private HistoryQuery between(Bound lower, Bound upper) {
        return new HistoryQuery(conversation, lower, upper, filter, limit, oldestFirst);
    }
}
