package dev.parley.core.internal.queue;

import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.internal.journal.FieldReader;
import dev.parley.core.internal.journal.FieldWriter;
import dev.parley.core.transport.Incoming;
import java.time.Instant;

/** What an entry's payload holds. */
public record Envelope(Incoming incoming, Instant acceptedAt, boolean isJob) {
    private static final byte FORMAT = 1;
    private static final int DIRECT = 1;
    private static final int JOB = 2;

    byte[] toBytes() {
        return new FieldWriter(FORMAT)
                .number((incoming.isDm() ? DIRECT : 0) | (isJob ? JOB : 0))
                .number(acceptedAt.toEpochMilli())
                .text(incoming.id().toString())
                .text(incoming.sender().toString())
                .text(incoming.thread().map(MessageId::value).orElse(""))
                .bytes(incoming.payload())
                .toBytes();
    }

    public static Envelope parse(byte[] bytes) {
        FieldReader in = new FieldReader(bytes, FORMAT);
        long flags = in.number();
        Instant acceptedAt = Instant.ofEpochMilli(in.number());
        MessageId id = MessageId.parse(in.text());
        UserId sender = UserId.parse(in.text());
        String thread = in.text();
        Incoming incoming = Incoming.of(id, sender, in.bytes()).inDm((flags & DIRECT) != 0);
        return new Envelope(
                thread.isEmpty()
                        ? incoming
                        : incoming.inThread(id.conversation().message(thread)),
                acceptedAt,
                (flags & JOB) != 0);
    }
}
