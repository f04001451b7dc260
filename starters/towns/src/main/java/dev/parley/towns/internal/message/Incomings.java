package dev.parley.towns.internal.message;

import com.google.protobuf.ByteString;
import dev.parley.core.Address;
import dev.parley.core.ConversationId;
import dev.parley.core.transport.Incoming;
import dev.parley.towns.internal.crypto.Bytes;
import dev.parley.towns.internal.proto.MemberPayload;
import dev.parley.towns.internal.proto.MembershipOp;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.protocol.SignedEvent;
import dev.parley.towns.internal.protocol.StreamId;

/** Describes events for the agent's inbox. The payload is the signed envelope and nothing else. */
public final class Incomings {
    private Incomings() {}

    public static Incoming of(StreamId stream, SignedEvent event, ByteString bot) {
        ConversationId conversation = Ids.conversation(stream);
        Incoming incoming = Incoming.of(
                        conversation.message(event.id()),
                        Ids.user(sender(event, bot)),
                        event.envelope().toByteArray())
                .inDm(stream.isDm());
        ByteString thread = event.body().getTags().getThreadId();
        return thread.size() == 32 ? incoming.inThread(conversation.message(Bytes.hex(thread))) : incoming;
    }

    /** Nodes sign joins, leaves and tips on a user's behalf. */
    private static Address sender(SignedEvent event, ByteString bot) {
        MemberPayload payload = event.body().getMemberPayload();
        ByteString user = payload.hasMembership()
                ? payload.getMembership().getInitiatorAddress()
                : payload.getMemberBlockchainTransaction().getFromUserAddress();
        // The agent ignores what the bot did itself, and the bot does not start the conversations that it is put in.
        boolean botWasAdded = user.equals(bot) && event.isMembership(MembershipOp.SO_JOIN, bot);
        return user.size() == 20 && !botWasAdded ? Ids.address(user) : event.creator();
    }
}
