package dev.parley.core.internal.event;

import dev.parley.core.Address;
import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.content.Mention;
import dev.parley.core.event.Deletion;
import dev.parley.core.event.Edit;
import dev.parley.core.event.Reaction;
import dev.parley.core.event.Tip;
import java.math.BigInteger;
import java.util.List;

/** What happens to a message. */
final class MessageEvents {
    private MessageEvents() {}

    static final class AsReaction extends BaseEvent implements Reaction {
        private final MessageId target;
        private final String emoji;
        private final boolean isRemoved;

        AsReaction(Header header, MessageId target, String emoji, boolean isRemoved) {
            super(header);
            this.target = target;
            this.emoji = emoji;
            this.isRemoved = isRemoved;
        }

        @Override
        public MessageId target() {
            return target;
        }

        @Override
        public String emoji() {
            return emoji;
        }

        @Override
        public boolean isRemoved() {
            return isRemoved;
        }
    }

    static final class AsEdit extends BaseEvent implements Edit {
        private final MessageId target;
        private final String text;
        private final List<Mention> mentions;

        AsEdit(Header header, MessageId target, String text, List<Mention> mentions) {
            super(header);
            this.target = target;
            this.text = text;
            this.mentions = mentions;
        }

        @Override
        public MessageId target() {
            return target;
        }

        @Override
        public String text() {
            return text;
        }

        @Override
        public List<Mention> mentions() {
            return mentions;
        }
    }

    static final class AsDeletion extends BaseEvent implements Deletion {
        private final MessageId target;
        private final boolean isByAdmin;

        AsDeletion(Header header, MessageId target, boolean isByAdmin) {
            super(header);
            this.target = target;
            this.isByAdmin = isByAdmin;
        }

        @Override
        public MessageId target() {
            return target;
        }

        @Override
        public boolean isByAdmin() {
            return isByAdmin;
        }
    }

    static final class AsTip extends BaseEvent implements Tip {
        private final MessageId target;
        private final UserId recipient;
        private final boolean isForBot;
        private final Address senderWallet;
        private final Address recipientWallet;
        private final Address currency;
        private final BigInteger amount;

        AsTip(
                Header header,
                MessageId target,
                UserId recipient,
                boolean isForBot,
                Address senderWallet,
                Address recipientWallet,
                Address currency,
                BigInteger amount) {
            super(header);
            this.target = target;
            this.recipient = recipient;
            this.isForBot = isForBot;
            this.senderWallet = senderWallet;
            this.recipientWallet = recipientWallet;
            this.currency = currency;
            this.amount = amount;
        }

        @Override
        public MessageId target() {
            return target;
        }

        @Override
        public UserId recipient() {
            return recipient;
        }

        @Override
        public boolean isForBot() {
            return isForBot;
        }

        @Override
        public Address senderWallet() {
            return senderWallet;
        }

        @Override
        public Address recipientWallet() {
            return recipientWallet;
        }

        @Override
        public Address currency() {
            return currency;
        }

        @Override
        public BigInteger units() {
            return amount;
        }
    }
}
