package dev.parley.core.internal.event;

import static java.util.Objects.requireNonNull;

import dev.parley.codecs.CodecRegistry;
import dev.parley.codecs.ContentCodec;
import dev.parley.codecs.ContentTypeId;
import dev.parley.codecs.EncodedContent;
import dev.parley.core.Address;
import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.content.Attachment;
import dev.parley.core.content.Mention;
import dev.parley.core.event.Command;
import dev.parley.core.event.ConversationStarted;
import dev.parley.core.event.Deletion;
import dev.parley.core.event.Edit;
import dev.parley.core.event.Event;
import dev.parley.core.event.FormResponse;
import dev.parley.core.event.GroupUpdate;
import dev.parley.core.event.MemberJoined;
import dev.parley.core.event.MemberLeft;
import dev.parley.core.event.Message;
import dev.parley.core.event.Reaction;
import dev.parley.core.event.SignatureResponse;
import dev.parley.core.event.TextMessage;
import dev.parley.core.event.Tip;
import dev.parley.core.event.TransactionResponse;
import dev.parley.core.event.UnknownMessage;
import dev.parley.core.internal.words.CommandLine;
import dev.parley.core.transport.EventBuilder;
import dev.parley.core.transport.Incoming;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers an event's details, then makes it. */
public final class Draft implements EventBuilder {
    private static final Logger LOG = LoggerFactory.getLogger(Draft.class);

    private final Incoming incoming;
    private final Instant time;
    private final UserId self;
    private final KnownCommands commands;
    private final CodecRegistry codecs;
    private final List<Mention> mentions = new ArrayList<>(0);
    private final List<Attachment> attachments = new ArrayList<>(0);
    /** A form's components in order. A button has no value. */
    private final Map<String, Optional<String>> components = new LinkedHashMap<>();

    private UserId sender;
    private @Nullable Object raw;
    private @Nullable MessageId thread;
    private @Nullable MessageId replyTo;
    private boolean repliesToBot;
    private boolean markdown;

    public Draft(Incoming incoming, Instant time, UserId self, KnownCommands commands, CodecRegistry codecs) {
        this.incoming = incoming;
        this.time = requireNonNull(time);
        this.self = self;
        this.commands = commands;
        this.codecs = codecs;
        this.sender = incoming.sender();
    }

    public static Command commandFromCode(Header header, CommandLine line, List<Mention> mentions) {
        String text = ("/" + line.name() + " " + line.rest()).strip();
        return new Messages.AsCommand(
                header, new Messages.Post(text, null, false, mentions, false, List.of()), line, true);
    }

    /** Returns what is known of an event that could not be decoded. */
    public static Event bare(Incoming incoming, Instant time) {
        return new BaseEvent(new Header(
                incoming.id(),
                incoming.sender(),
                time,
                incoming.isDm(),
                incoming.thread().orElse(null),
                null));
    }

    @Override
    public EventBuilder sender(UserId user) {
        sender = requireNonNull(user);
        return this;
    }

    @Override
    public EventBuilder raw(Object form) {
        raw = form;
        return this;
    }

    @Override
    public EventBuilder thread(MessageId root) {
        thread = root;
        return this;
    }

    @Override
    public EventBuilder replyTo(MessageId message, boolean isBots) {
        replyTo = message;
        repliesToBot = isBots;
        return this;
    }

    @Override
    public EventBuilder mention(Mention mention) {
        mentions.add(mention);
        return this;
    }

    @Override
    public EventBuilder attachment(Attachment attachment) {
        attachments.add(attachment);
        return this;
    }

    @Override
    public EventBuilder markdown() {
        markdown = true;
        return this;
    }

    @Override
    public EventBuilder button(String id) {
        components.put(id, Optional.empty());
        return this;
    }

    @Override
    public EventBuilder input(String id, String value) {
        components.put(id, Optional.of(value));
        return this;
    }

    @Override
    public Message textOrCommand(String text) {
        Messages.Post post = post(text);
        boolean addressed = incoming.isDm() || post.mentionsBot() || repliesToBot;
        // A near miss counts only when it is meant for this bot, so that a group hears nothing about other bots'
        // commands.
        Optional<CommandLine> line = (post.mentionsBot()
                        ? CommandLine.parseAfterMention(text)
                        : CommandLine.parse(text))
                .flatMap(typed -> commands.recognise(typed)
                        .or(() -> Optional.of(typed)
                                .filter(miss -> addressed
                                        && commands.suggestion(miss.name()).isPresent())));
        return line.isPresent() ? new Messages.AsCommand(header(), post, line.get(), false) : text(text);
    }

    @Override
    public TextMessage text(String text) {
        return new Messages.AsText(header(), post(text), markdown);
    }

    @Override
    public Command command(String text) {
        CommandLine line = CommandLine.of(text);
        return new Messages.AsCommand(
                header(), post(text), commands.recognise(line).orElse(line), false);
    }

    @Override
    public Message attachmentsOnly() {
        return new Messages.Plain(header(), post(""));
    }

    @Override
    public Message encoded(EncodedContent content) {
        String fallback = content.fallback().orElse("");
        Optional<ContentCodec<?>> codec = codecs.find(content.type());
        if (codec.isPresent()) {
            try {
                Object value = requireNonNull(codec.get().decode(content));
                return new Messages.AsCustom<>(header(), post(fallback), content.type(), value);
            } catch (RuntimeException e) {
                // The exception's message may quote the content.
                LOG.debug(
                        "The content of {} is malformed ({})",
                        incoming.id(),
                        e.getClass().getName());
            }
        }
        return unknown(content.type().toString(), content.content(), fallback);
    }

    @Override
    public boolean hasCodec(ContentTypeId type) {
        return codecs.find(type).isPresent();
    }

    @Override
    public UnknownMessage unknown(String type, byte[] bytes, String fallbackText) {
        return new Messages.AsUnknown(header(), post(fallbackText), type, bytes.clone());
    }

    @Override
    public Reaction reaction(MessageId target, String emoji, boolean removed) {
        return new MessageEvents.AsReaction(header(), target, emoji, removed);
    }

    @Override
    public Edit edit(MessageId target, String text) {
        return new MessageEvents.AsEdit(header(), target, text, List.copyOf(mentions));
    }

    @Override
    public Deletion deletion(MessageId target, boolean byAdmin) {
        return new MessageEvents.AsDeletion(header(), target, byAdmin);
    }

    @Override
    public Tip tip(
            MessageId target,
            UserId recipient,
            Address senderWallet,
            Address recipientWallet,
            Address currency,
            BigInteger amount) {
        return new MessageEvents.AsTip(
                header(), target, recipient, recipient.equals(self), senderWallet, recipientWallet, currency, amount);
    }

    @Override
    public MemberJoined memberJoined(UserId member) {
        return new GroupEvents.AsJoined(header(), member);
    }

    @Override
    public MemberLeft memberLeft(UserId member) {
        return new GroupEvents.AsLeft(header(), member);
    }

    @Override
    public ConversationStarted conversationStarted(@Nullable String name) {
        return new GroupEvents.AsStarted(header(), Optional.ofNullable(name));
    }

    @Override
    public GroupUpdate groupUpdate(List<UserId> added, List<UserId> removed, Map<String, String> changes) {
        return new GroupEvents.AsUpdate(
                header(),
                List.copyOf(added),
                List.copyOf(removed),
                Collections.unmodifiableMap(new LinkedHashMap<>(changes)));
    }

    @Override
    public FormResponse formResponse(String requestId) {
        return new Responses.AsForm(header(), requestId, new LinkedHashMap<>(components));
    }

    @Override
    public TransactionResponse transactionResponse(String requestId, String transactionHash) {
        return new Responses.AsTransaction(header(), requestId, transactionHash);
    }

    @Override
    public SignatureResponse signatureResponse(String requestId, String signature) {
        return new Responses.AsSignature(header(), requestId, signature);
    }

    @Override
    public Event other() {
        return new BaseEvent(header());
    }

    private Header header() {
        return new Header(incoming.id(), sender, time, incoming.isDm(), thread, raw);
    }

    private Messages.Post post(String text) {
        boolean mentionsBot =
                mentions.stream().anyMatch(mention -> mention.user().equals(Optional.of(self)));
        return new Messages.Post(
                requireNonNull(text),
                replyTo,
                repliesToBot,
                List.copyOf(mentions),
                mentionsBot,
                List.copyOf(attachments));
    }
}
