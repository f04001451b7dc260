package dev.parley.core.transport;

import dev.parley.codecs.ContentTypeId;
import dev.parley.codecs.EncodedContent;
import dev.parley.core.Address;
import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.content.Attachment;
import dev.parley.core.content.Mention;
import dev.parley.core.event.Command;
import dev.parley.core.event.ConversationStarted;
import dev.parley.core.event.CustomMessage;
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
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one event. Give the details first, then call the method that names its kind. */
public interface EventBuilder {
    /** Replaces the sender, where a node signs on a user's behalf. */
    EventBuilder sender(UserId user);

    /** Attaches the network's own form, for {@link Event#raw}. */
    EventBuilder raw(Object raw);

    EventBuilder thread(MessageId root);

    EventBuilder replyTo(MessageId message, boolean isBots);

    /** Adds a mention. One of {@link Transport#self()} makes {@link Message#mentionsBot()} true. */
    EventBuilder mention(Mention mention);

    EventBuilder attachment(Attachment attachment);

    /** Marks a text as Markdown. */
    EventBuilder markdown();

    /** Adds a pressed button, for {@link #formResponse}. */
    EventBuilder button(String id);

    /** Adds a filled input, for {@link #formResponse}. */
    EventBuilder input(String id, String value);

    /**
     * Makes a {@link Command} if the text starts with one that the bot has, or nearly so, and otherwise a {@link TextMessage}. This is
     * for networks that do not mark commands.
     */
    Message textOrCommand(String text);

    /** Makes a text, whatever it starts with. */
    TextMessage text(String text);

    /** Makes a command from a text that the network marks as one for this bot, slash included. */
    Command command(String text);

    /** Makes a message that has attachments and no text. */
    Message attachmentsOnly();

    /** Makes a {@link CustomMessage} if the bot has a codec that reads it, and otherwise an {@link UnknownMessage}. */
    Message encoded(EncodedContent content);

    /** Tells whether the bot has a codec for this type. */
    boolean hasCodec(ContentTypeId type);

    UnknownMessage unknown(String type, byte[] bytes, String fallbackText);

    Reaction reaction(MessageId target, String emoji, boolean removed);

    Edit edit(MessageId target, String text);

    Deletion deletion(MessageId target, boolean byAdmin);

    Tip tip(
            MessageId target,
            UserId recipient,
            Address senderWallet,
            Address recipientWallet,
            Address currency,
            BigInteger amount);

    MemberJoined memberJoined(UserId member);

    MemberLeft memberLeft(UserId member);

    ConversationStarted conversationStarted(@Nullable String name);

    GroupUpdate groupUpdate(List<UserId> added, List<UserId> removed, Map<String, String> changes);

    FormResponse formResponse(String requestId);

    TransactionResponse transactionResponse(String requestId, String transactionHash);

    SignatureResponse signatureResponse(String requestId, String signature);

    /** Makes an event that has no portable meaning, for listeners to the raw form. */
    Event other();
}
