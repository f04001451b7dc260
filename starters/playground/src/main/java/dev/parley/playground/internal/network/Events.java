package dev.parley.playground.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.parley.codecs.ContentTypeId;
import dev.parley.codecs.EncodedContent;
import dev.parley.core.Address;
import dev.parley.core.MessageId;
import dev.parley.core.RefusedException;
import dev.parley.core.RefusedException.Reason;
import dev.parley.core.UserId;
import dev.parley.core.content.Attachment;
import dev.parley.core.content.Link;
import dev.parley.core.content.Mention;
import dev.parley.core.event.Event;
import dev.parley.core.event.Message;
import dev.parley.core.transport.EventBuilder;
import dev.parley.core.transport.Incoming;
import dev.parley.core.transport.TransportContext;
import dev.parley.playground.internal.chat.Body;
import dev.parley.playground.internal.chat.Cast;
import dev.parley.playground.internal.chat.Ids;
import dev.parley.playground.internal.chat.Json;
import dev.parley.playground.internal.chat.Mode;
import dev.parley.playground.internal.chat.Post;
import dev.parley.playground.internal.chat.Room;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns posts into the agent's events, as the mode in which they were made would. */
public record Events(TransportContext context, Cast cast) {
    private static final Pattern MENTION = Pattern.compile("(?<![\\w@])@(\\w+)", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern COMMAND = Pattern.compile("/(\\w+)(?:\\s|$)");

    Incoming incoming(Post post) {
        Incoming incoming = Incoming.of(post.messageId(), Ids.user(post.author()), Json.write(post))
                .inDm(cast.world().room(post.room()).direct());
        return post.thread().isEmpty() ? incoming : incoming.inThread(near(post, post.thread()));
    }

    public List<Event> decode(Incoming incoming) {
        Post post = Post.parse(incoming.payload());
        if (post.body() instanceof Body.Membership change && !(change.member().equals(Ids.BOT) && !change.left())) {
            UserId member = Ids.user(change.member());
            Event single =
                    change.left() ? start(post).memberLeft(member) : start(post).memberJoined(member);
            Event update = change.left()
                    ? start(post).groupUpdate(List.of(), List.of(member), Map.of())
                    : start(post).groupUpdate(List.of(member), List.of(), Map.of());
            return post.mode() == Mode.TOWNS ? List.of(single) : List.of(update, single);
        }
        return List.of(event(post, post.meant() instanceof Body.Targeted ? post.meant() : post.body()));
    }

    /** Returns a message as a look-up finds it. */
    public Message message(Post post) {
        return (Message) event(post, post.body());
    }

    private Event event(Post post, Body body) {
        EventBuilder event = start(post);
        if (body instanceof Body.Text text) {
            return text(event, post, text);
        } else if (body instanceof Body.Custom custom) {
            return event.encoded(encoded(custom));
        } else if (body instanceof Body.Request request) {
            return event.unknown(
                    request.getClass().getSimpleName().toLowerCase(Locale.ROOT), new byte[0], request.title());
        } else if (body instanceof Body.Answer answer) {
            answer.inputs().forEach(event::input);
            return (answer.button().isEmpty() ? event : event.button(answer.button())).formResponse(answer.form());
        } else if (body instanceof Body.Approval approval) {
            return approval.signed()
                    ? event.signatureResponse(approval.request(), approval.proof())
                    : event.transactionResponse(approval.request(), approval.proof());
        } else if (body instanceof Body.Reaction reaction) {
            return event.reaction(near(post, reaction.target()), reaction.emoji(), reaction.removed());
        } else if (body instanceof Body.Edit edit) {
            mention(event, post, edit.text());
            return event.edit(near(post, edit.target()), edit.text());
        } else if (body instanceof Body.Deletion deletion) {
            return event.deletion(near(post, deletion.target()), false);
        } else if (body instanceof Body.Tip tip) {
            Body.Payment paid = requireNonNull(tip.payment());
            return event.tip(
                    near(post, tip.target()),
                    Ids.user(paid.receiver()),
                    Address.parse(paid.from()),
                    Address.parse(paid.to()),
                    Address.parse(paid.currency()),
                    new BigInteger(paid.units()));
        }
        Room room = cast.world().room(post.room());
        return event.conversationStarted(room.direct() ? null : room.detail(Room.NAME));
    }

    private EventBuilder start(Post post) {
        Incoming incoming = incoming(post);
        EventBuilder event =
                context.event(incoming, Instant.ofEpochMilli(post.time())).raw(new String(incoming.payload(), UTF_8));
        incoming.thread().ifPresent(event::thread);
        return post.replyTo().isEmpty() ? event : event.replyTo(near(post, post.replyTo()), post.repliesToBot());
    }

    private Message text(EventBuilder event, Post post, Body.Text text) {
        mention(event, post, text.text());
        text.attachments().forEach(attached -> attachment(attached).ifPresent(event::attachment));
        if (text.text().isEmpty()) {
            return event.attachmentsOnly();
        } else if (text.markdown()) {
            return event.markdown().text(text.text());
        } else if (post.mode() != Mode.TOWNS) {
            return event.textOrCommand(text.text());
        }
        // A Towns app marks a command only if it is on the bot's list and starts the message.
        Matcher command = COMMAND.matcher(text.text());
        boolean listed = command.lookingAt()
                && context.commands().stream().anyMatch(known -> known.name().equalsIgnoreCase(command.group(1)));
        return listed ? event.command(text.text()) : event.text(text.text());
    }

    private static Optional<Attachment> attachment(Body.Attached attached) {
        if (attached.hasFile()) {
            return Optional.of(new KeptFile(attached));
        }
        return attached.url().startsWith("http")
                ? Optional.of(Link.of(attached.url()).titled(attached.title()).describedAs(attached.description()))
                : Optional.empty();
    }

    static EncodedContent encoded(Body.Custom custom) {
        try {
            EncodedContent.Builder content = EncodedContent.builder(ContentTypeId.parse(custom.type()))
                    .content(Base64.getDecoder().decode(custom.bytes()));
            custom.parameters().forEach(content::parameter);
            return (custom.fallback().isEmpty() ? content : content.fallback(custom.fallback())).build();
        } catch (IllegalArgumentException e) {
            throw new RefusedException(
                    Reason.INVALID, "Custom content has a type such as example.org/poll:1.0, and bytes in base64");
        }
    }

    /**
     * XMTP has no mentions, and its starter finds only those of the bot. Those of users stay there all the same, since
     * a name stands in for the address that a command's parameter takes.
     */
    private void mention(EventBuilder event, Post post, String text) {
        List<String> names = MENTION.matcher(text)
                .results()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        for (String name : names) {
            if (cast.world().everyone().contains(name)) {
                event.mention(Mention.of(Ids.user(name), name));
            } else if (name.equals("channel") && post.mode() != Mode.XMTP) {
                event.mention(Mention.everyone());
            }
        }
    }

    private static MessageId near(Post post, String id) {
        return Ids.conversation(post.room()).message(id);
    }
}
