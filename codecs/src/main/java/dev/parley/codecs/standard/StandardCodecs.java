package dev.parley.codecs.standard;

import dev.parley.codecs.CodecRegistry;
import dev.parley.codecs.ContentCodec;
import dev.parley.codecs.ContentTypeId;
import dev.parley.codecs.EncodedContent;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The codecs of the standard types. They write what libxmtp writes, and also read what older SDKs send. */
public final class StandardCodecs {
    /** Plain text. */
    public static final ContentCodec<String> TEXT = loud("xmtp.org/text:1.0", Texts::write, Texts::read);

    /** Markdown source. */
    public static final ContentCodec<String> MARKDOWN = loud("xmtp.org/markdown:1.0", Texts::write, Texts::read);

    /** A reaction, in the current form. */
    public static final ContentCodec<Reaction> REACTION =
            quiet("xmtp.org/reaction:2.0", Reaction::write, Reaction::read);

    /** A reaction, in the JSON form of older apps. */
    public static final ContentCodec<Reaction> REACTION_V1 =
            quiet("xmtp.org/reaction:1.0", Reaction::writeV1, Reaction::readV1);

    /** Content of any type, in answer to a message. */
    public static final ContentCodec<Reply> REPLY = loud("xmtp.org/reply:1.0", Reply::write, Reply::read);

    /** The sender has read the conversation up to now. */
    public static final ContentCodec<ReadReceipt> READ_RECEIPT =
            quiet("xmtp.org/readReceipt:1.0", (receipt, out) -> {}, content -> ReadReceipt.of());

    /** A file inside the message. */
    public static final ContentCodec<InlineAttachment> ATTACHMENT =
            loud("xmtp.org/attachment:1.0", InlineAttachment::write, InlineAttachment::read);

    /** An encrypted file at a URL. */
    public static final ContentCodec<RemoteAttachment> REMOTE_ATTACHMENT =
            loud("xmtp.org/remoteStaticAttachment:1.0", RemoteAttachment::write, RemoteAttachment::read);

    /** Several encrypted files, each at a URL. */
    public static final ContentCodec<List<RemoteAttachment>> MULTI_REMOTE_ATTACHMENT =
            loud("xmtp.org/multiRemoteStaticAttachment:1.0", RemoteAttachment::writeAll, RemoteAttachment::readAll);

    /** The hash of a transaction. */
    public static final ContentCodec<TransactionReference> TRANSACTION_REFERENCE =
            loud("xmtp.org/transactionReference:1.0", TransactionReference::write, TransactionReference::read);

    /** Calls for the receiver's wallet to make. */
    public static final ContentCodec<WalletSendCalls> WALLET_SEND_CALLS =
            loud("xmtp.org/walletSendCalls:1.0", WalletSendCalls::write, WalletSendCalls::read);

    /** Base App's buttons. */
    public static final ContentCodec<Actions> ACTIONS = loud("coinbase.com/actions:1.0", Actions::write, Actions::read);

    /** A press of one of Base App's buttons. */
    public static final ContentCodec<Intent> INTENT = loud("coinbase.com/intent:1.0", Intent::write, Intent::read);

    /** A change to a group. Any member can send this type, so only the network can tell whether it took place. */
    public static final ContentCodec<GroupUpdated> GROUP_UPDATED =
            quiet("xmtp.org/group_updated:1.0", GroupUpdated::write, GroupUpdated::read);

    /** The sender asks to be removed from the group. */
    public static final ContentCodec<LeaveRequest> LEAVE_REQUEST =
            quiet("xmtp.org/leave_request:1.0", LeaveRequest::write, LeaveRequest::read);

    /** A request to delete a message. It counts only from that message's sender or a super admin. */
    public static final ContentCodec<DeleteMessage> DELETE_MESSAGE =
            quiet("xmtp.org/deleteMessage:1.0", DeleteMessage::write, DeleteMessage::read);

    private StandardCodecs() {}

    /** A new registry that holds every standard codec, and to which more can be added. */
    public static CodecRegistry registry() {
        CodecRegistry registry = new CodecRegistry();
        List.of(
                        TEXT,
                        MARKDOWN,
                        REACTION,
                        REACTION_V1,
                        REPLY,
                        READ_RECEIPT,
                        ATTACHMENT,
                        REMOTE_ATTACHMENT,
                        MULTI_REMOTE_ATTACHMENT,
                        TRANSACTION_REFERENCE,
                        WALLET_SEND_CALLS,
                        ACTIONS,
                        INTENT,
                        GROUP_UPDATED,
                        LEAVE_REQUEST,
                        DELETE_MESSAGE)
                .forEach(registry::register);
        return registry;
    }

    private static <T> ContentCodec<T> loud(
            String type, BiConsumer<T, EncodedContent.Builder> writer, Function<EncodedContent, T> reader) {
        return new StandardCodec<>(ContentTypeId.parse(type), true, writer, reader);
    }

    private static <T> ContentCodec<T> quiet(
            String type, BiConsumer<T, EncodedContent.Builder> writer, Function<EncodedContent, T> reader) {
        return new StandardCodec<>(ContentTypeId.parse(type), false, writer, reader);
    }
}
