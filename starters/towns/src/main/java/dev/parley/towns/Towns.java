package dev.parley.towns;

import static java.util.Objects.requireNonNull;

import dev.parley.core.Address;
import dev.parley.core.ConversationId;
import dev.parley.core.Network;
import dev.parley.core.UserId;
import dev.parley.core.transport.Transport;
import dev.parley.towns.account.Identity;
import dev.parley.towns.internal.Options;
import dev.parley.towns.internal.TownsProvider;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.protocol.StreamId;
import java.time.Duration;

/**
 * The Towns network. A bot whose settings hold {@code APP_PRIVATE_DATA} and {@code JWT_SECRET} runs on it without
 * touching this class. For options in code:
 *
 * <pre>{@code
 * Agent.builder().network(Towns.builder().webhookPath("/towns").build()).build();
 * }</pre>
 */
public final class Towns {
    /** The network that the ids of Towns carry. */
    public static final Network NETWORK = Ids.NETWORK;

    private Towns() {}

    /** Begins the options. The secrets and URLs always come from the settings. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the id of a channel or DM from its stream id, which is 64 hex digits.
     *
     * @throws IllegalArgumentException if it is malformed, or names another kind of stream
     */
    public static ConversationId conversation(String streamId) {
        StreamId stream = StreamId.parse(streamId);
        if (!stream.isConversation()) {
            throw new IllegalArgumentException("The stream " + stream + " is neither a channel nor a DM");
        }
        return Ids.conversation(stream);
    }

    /** Returns the id of the user who signs in with this address. */
    public static UserId user(Address address) {
        return Ids.user(address);
    }

    /** Collects the options that no setting gives. */
    public static final class Builder {
        private String webhookPath = Options.DEFAULT.webhookPath();
        private Identity identity = Options.DEFAULT.identity();
        private Duration clockSkew = Options.DEFAULT.clockSkew();

        private Builder() {}

        /** Sets the path that the app registry calls: {@code /webhook} by default. */
        public Builder webhookPath(String path) {
            if (!path.startsWith("/")) {
                throw new IllegalArgumentException("The webhook's path starts with a slash, as in /webhook");
            }
            webhookPath = path;
            return this;
        }

        /** Sets what {@code /.well-known/agent-metadata.json} says of the bot. */
        public Builder identity(Identity identity) {
            this.identity = requireNonNull(identity);
            return this;
        }

        /** Sets how far the registry's clock may be off: 30 seconds by default, and at most five minutes. */
        public Builder clockSkew(Duration skew) {
            if (skew.isNegative() || skew.compareTo(Duration.ofMinutes(5)) > 0) {
                throw new IllegalArgumentException("The clock skew is from zero to five minutes, not " + skew);
            }
            clockSkew = skew;
            return this;
        }

        /** Returns what the agent's builder takes as a network. */
        public Transport.Provider build() {
            return new TownsProvider(new Options(webhookPath, identity, clockSkew));
        }
    }
}
