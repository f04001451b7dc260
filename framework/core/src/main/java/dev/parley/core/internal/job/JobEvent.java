package dev.parley.core.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.Network;
import dev.parley.core.UserId;
import dev.parley.core.internal.event.BaseEvent;
import dev.parley.core.internal.event.Header;
import dev.parley.core.internal.json.Json;
import dev.parley.core.job.Job;
import dev.parley.core.job.JobId;
import dev.parley.core.transport.Incoming;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** One run of a job. */
public final class JobEvent extends BaseEvent implements Job {
    /** The conversation of a job that was started outside any. */
    public static final ConversationId NOWHERE = ConversationId.of(Network.of("parley"), "jobs");

    private static final UserId NOBODY = UserId.of(NOWHERE.network(), "scheduler");

    final StoredJob job;

    private JobEvent(Incoming incoming, StoredJob job) {
        super(new Header(
                incoming.id(),
                incoming.sender(),
                Instant.ofEpochMilli(job.due()),
                incoming.isDm(),
                incoming.thread().orElse(null),
                null));
        this.job = job;
    }

    public static JobEvent of(Incoming incoming) {
        return new JobEvent(incoming, Json.read(incoming.payload(), StoredJob.class));
    }

    static Incoming toIncoming(StoredJob job) {
        Origin origin = Objects.requireNonNullElse(job.origin(), new Origin(NOWHERE, NOBODY, false, null, null));
        MessageId id = origin.conversation().message("job-" + job.type() + "-" + job.nonce() + "-" + job.due());
        Incoming incoming = Incoming.of(id, origin.sender(), Json.write(job)).inDm(origin.direct());
        MessageId thread = origin.thread();
        return thread == null ? incoming : incoming.inThread(thread);
    }

    @Override
    public JobId jobId() {
        return job.id();
    }

    public String type() {
        return job.type();
    }

    public <T> T payload(Class<T> type) {
        return Json.read(job.payload().getBytes(UTF_8), type);
    }

    public Optional<MessageId> subject() {
        return Optional.ofNullable(job.origin()).map(Origin::subject);
    }
}
