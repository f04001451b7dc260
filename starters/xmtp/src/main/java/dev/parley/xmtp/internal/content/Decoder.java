package dev.parley.xmtp.internal.content;

import static dev.parley.codecs.standard.StandardCodecs.ATTACHMENT;
import static dev.parley.codecs.standard.StandardCodecs.DELETE_MESSAGE;
import static dev.parley.codecs.standard.StandardCodecs.GROUP_UPDATED;
import static dev.parley.codecs.standard.StandardCodecs.INTENT;
import static dev.parley.codecs.standard.StandardCodecs.LEAVE_REQUEST;
import static dev.parley.codecs.standard.StandardCodecs.MARKDOWN;
import static dev.parley.codecs.standard.StandardCodecs.MULTI_REMOTE_ATTACHMENT;
import static dev.parley.codecs.standard.StandardCodecs.REACTION;
import static dev.parley.codecs.standard.StandardCodecs.REACTION_V1;
import static dev.parley.codecs.standard.StandardCodecs.READ_RECEIPT;
import static dev.parley.codecs.standard.StandardCodecs.REMOTE_ATTACHMENT;
import static dev.parley.codecs.standard.StandardCodecs.REPLY;
import static dev.parley.codecs.standard.StandardCodecs.TEXT;
import static dev.parley.codecs.standard.StandardCodecs.TRANSACTION_REFERENCE;
import static dev.parley.xmtp.internal.content.Types.is;

import dev.parley.codecs.CodecException;
import dev.parley.codecs.EncodedContent;
import dev.parley.codecs.standard.GroupUpdated;
import dev.parley.codecs.standard.InlineAttachment;
import dev.parley.codecs.standard.Intent;
import dev.parley.codecs.standard.Reaction;
import dev.parley.codecs.standard.RemoteAttachment;
import dev.parley.codecs.standard.Reply;
import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.content.FileAttachment;
import dev.parley.core.content.Mention;
import dev.parley.core.event.Event;
import dev.parley.core.transport.EventBuilder;
import dev.parley.core.transport.TransportContext;
import dev.parley.xmtp.internal.engine.StoredMessage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a received message into portable events. A bot that has a codec for a standard type also gets the message
 * through that codec, with all the detail that the portable event leaves out.
 */
public final class Decoder {
    private final TransportContext context;
    private final Mentions mentions;
    private final Supplier<String> self;

    public Decoder(TransportContext context, Mentions mentions, Supplier<String> self) {
        this.context = context;
        this.mentions = mentions;
        this.self = self;
    }

    public static FileAttachment file(InlineAttachment file) {
        return FileAttachment.of(file.filename().orElse(""), file.mimeType(), file.bytes());
    }

    public List<Event> decode(Received received) {
        StoredMessage message = received.message();
        EncodedContent content;
        try {
            content = EncodedContent.parse(message.content());
        } catch (CodecException e) {
            return List.of(context.event(received.header(), message.time()).unknown("", message.content(), ""));
        }
        Reading reading = new Reading(received, content);
        try {
            return reading.events();
        } catch (CodecException e) {
            return List.of(reading.unknown());
        }
    }

    /** The decoding of one message. */
    private final class Reading {
        private final Received received;
        private final StoredMessage message;
        private final EncodedContent whole;
        private EncodedContent content;
        private @Nullable MessageId replyTo;

        Reading(Received received, EncodedContent whole) {
            this.received = received;
            this.message = received.message();
            this.whole = whole;
            this.content = whole;
        }

        List<Event> events() {
            while (is(content, REPLY)) {
                Reply reply = REPLY.decode(content);
                replyTo = replyTo == null ? target(reply.reference()) : replyTo;
                content = reply.content();
            }
            List<Event> events = new ArrayList<>(portable());
            if (events.isEmpty() || event().hasCodec(content.type())) {
                events.add(encoded(content));
            }
            if (replyTo != null && event().hasCodec(whole.type())) {
                events.add(event().encoded(whole));
            }
            return events;
        }

        /** Receipts are no messages to a bot that has not asked for them: answering one would draw the next. */
        private Event encoded(EncodedContent inner) {
            boolean housekeeping = is(inner, READ_RECEIPT) || is(inner, LEAVE_REQUEST);
            return housekeeping && !event().hasCodec(inner.type()) ? event().other() : event().encoded(inner);
        }

        private List<Event> portable() {
            if (is(content, TEXT) || is(content, MARKDOWN)) {
                return List.of(text());
            } else if (is(content, REACTION) || is(content, REACTION_V1)) {
                Reaction reaction = (is(content, REACTION) ? REACTION : REACTION_V1).decode(content);
                return List.of(
                        event().reaction(target(reaction.reference()), reaction.content(), reaction.isRemoved()));
            } else if (is(content, ATTACHMENT)) {
                return List.of(
                        event().attachment(file(ATTACHMENT.decode(content))).attachmentsOnly());
            } else if (is(content, REMOTE_ATTACHMENT)) {
                return hosted(List.of(REMOTE_ATTACHMENT.decode(content)));
            } else if (is(content, MULTI_REMOTE_ATTACHMENT)) {
                return hosted(MULTI_REMOTE_ATTACHMENT.decode(content));
            } else if (is(content, INTENT)) {
                Intent intent = INTENT.decode(content);
                return List.of(event().button(intent.actionId()).formResponse(intent.id()));
            } else if (is(content, TRANSACTION_REFERENCE)) {
                String hash = TRANSACTION_REFERENCE.decode(content).reference();
                return List.of(event().transactionResponse(Objects.requireNonNullElse(received.requestId(), ""), hash));
            } else if (is(content, DELETE_MESSAGE)) {
                return List.of(deletion());
            }
            return is(content, GROUP_UPDATED) ? change() : List.of();
        }

        private Event text() {
            if (received.requestId() != null && received.button() != null) {
                return event().button(received.button()).formResponse(received.requestId());
            }
            String text = (is(content, TEXT) ? TEXT : MARKDOWN).decode(content);
            if (received.requestId() != null) {
                return event().signatureResponse(received.requestId(), text.strip());
            }
            EventBuilder event = event();
            mentions.find(text).ifPresent(name -> event.mention(Mention.of(Ids.user(self.get()), name)));
            return is(content, TEXT)
                    ? event.textOrCommand(text)
                    : event.markdown().text(text);
        }

        private List<Event> hosted(List<RemoteAttachment> files) {
            EventBuilder event = event();
            files.forEach(file -> event.attachment(new HostedFile(file)));
            return List.of(event.attachmentsOnly());
        }

        private Event deletion() {
            boolean byAuthor = message.sender().equals(received.targetSender());
            if (replyTo != null || received.targetSender() == null || !(byAuthor || received.bySuperAdmin())) {
                throw new CodecException("The sender may not delete that message");
            }
            return event().deletion(target(DELETE_MESSAGE.decode(content).messageId()), !byAuthor);
        }

        private List<Event> change() {
            if (!message.commit()) {
                throw new CodecException("Any member can send a group update, and only libxmtp's own are true");
            }
            GroupUpdated update = GROUP_UPDATED.decode(content);
            if (update.added().contains(self.get()) && !message.repeatedDm()) {
                String name = message.groupName();
                return List.of(event().conversationStarted(name == null || name.isEmpty() ? null : name));
            }
            if (received.header().isDm()) {
                return List.of(event().other());
            }
            List<UserId> added = update.added().stream().map(Ids::user).toList();
            List<UserId> removed = Stream.concat(update.removed().stream(), update.left().stream())
                    .map(Ids::user)
                    .toList();
            Map<String, String> changes = new LinkedHashMap<>();
            update.changes()
                    .forEach(change ->
                            changes.put(change.field(), change.newValue().orElse("")));
            List<Event> events = new ArrayList<>(List.of(event().groupUpdate(added, removed, changes)));
            added.forEach(member -> events.add(event().memberJoined(member)));
            removed.forEach(member -> events.add(event().memberLeft(member)));
            return events;
        }

        Event unknown() {
            String fallback = content.fallback().or(whole::fallback).orElse("");
            return event().unknown(content.type().toString(), readableBytes(), fallback);
        }

        private byte[] readableBytes() {
            try {
                return content.content();
            } catch (CodecException doesNotExpand) {
                return new byte[0];
            }
        }

        private MessageId target(String id) {
            try {
                return Ids.conversation(message.conversation()).message(id);
            } catch (IllegalArgumentException e) {
                throw new CodecException("The reference is no message id", e);
            }
        }

        private EventBuilder event() {
            EventBuilder event =
                    context.event(received.header(), message.time()).raw(whole);
            return replyTo == null ? event : event.replyTo(replyTo, self.get().equals(received.targetSender()));
        }
    }
}
